import { contentWidth, margins, takenWidth } from '../grid/box'
import { findCells, type Grid } from '../grid/readGrid'
import { isOurStyle, type Rule } from '../styles/createStyles'
import { hasPixelWidth } from './hasPixelWidth'
import type { SizedColumn } from './columnSize'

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

/** While columns are collapsed, no spare room goes to the table's controls. */
export function spendSpareRoom(
  grid: Grid,
  measured: SizedColumn[],
  narrowIds: readonly string[],
  { isFixed, hasPercentages }: { isFixed: boolean; hasPercentages: boolean },
): Rule[] {
  const { columns, heads, layout } = grid
  if (!layout.collapsed.length) return []
  const rules: Rule[] = []
  const isNarrow = columns.map(
    ({ id, columnDef }) =>
      narrowIds.includes(id) && (layout.isShortOfRoom || !!columnDef.isDetailsToggle),
  )
  heads.forEach((head, index) => {
    if (!isNarrow[index] || hasPixelWidth(head)) return
    const size = measured.find((column) => column.index === index)
    // An automatic layout gives a column its content's width, however little it asks for.
    if (!isFixed) rules.push([[head], { width: hasPercentages ? '.1%' : '1px' }])
    else if (size && !size.hasFirmWidth)
      rules.push([[head], { width: `${size.need - size.frame}px` }])
  })

  // If every column has a width, a browser shares the spare room among them all.
  const data = measured
    .filter(({ index }) => !isNarrow[index])
    .sort((a, b) => b.maxContent - a.maxContent)
  const isEachSized =
    data.length > 0 &&
    data.every(({ hasFirmWidth, hasShrinkableWidth }) => hasFirmWidth || hasShrinkableWidth)
  if (isEachSized && isNarrow.includes(true) && !hasPixelWidth(grid.element)) {
    const [{ head, index, hasFirmWidth, need, frame }] = data as [SizedColumn]
    const col = grid.find('col')[grid.positions[index]!]
    rules.push([[head, ...findCells(grid, index), ...(col ? [col] : [])], { width: 'auto' }])
    if (hasFirmWidth) rules.push([[head], { 'min-width': `${need - frame}px` }])
  }
  return rules
}
