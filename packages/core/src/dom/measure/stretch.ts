import { contentWidth, margins, takenWidth } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import { isOurStyle, type Rule } from '../styles/createStyles'
import { hasPixelWidth } from './hasPixelWidth'

/** Up to this width, details are better off with all of the container. */
const SMALL_SCREEN = 640

/** A table as wide as its content would leave its details no more room than its columns have. */
export function stretch(grid: Grid): Rule[] {
  const { element, container, layout } = grid
  const room = contentWidth(container)
  const wantsRoom = layout.isShortOfRoom || (layout.collapsed.length > 0 && room <= SMALL_SCREEN)
  if (!wantsRoom || hasPixelWidth(element)) return []
  return takenWidth(grid) < room - 1 || isOurStyle(element, 'min-width')
    ? [[[element], { 'min-width': `calc(100% - ${margins(element)}px)` }]]
    : []
}
