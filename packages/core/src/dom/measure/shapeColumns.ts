import type { Layout } from '../../model/types/layout'
import {
  contentWidth,
  margins,
  outerWidth,
  readCss,
  readPixels,
  surroundingWidth,
  takenWidth,
} from '../grid/box'
import { squeeze } from './findGivingWay'
import type { Shape } from './readNaturalWidths'
import { findCells, type Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'

/** A column that has been squeezed to less than this is of no use. */
const MIN_WIDTH = 48
/** Up to this width, details are better off with all of the container. */
const SMALL_SCREEN = 640

/** What has been learnt of a table's columns by measuring them. */
export interface Shapes {
  byId: Map<string, Shape>
  /** Whether some column takes a percentage of the table. */
  hasShares: boolean
  /** Columns that a fixed layout was seen to give less than they need. */
  starvedIds: Set<string>
}

const sum = (list: number[]): number => list.reduce((total, each) => total + each, 0)

/** A table as wide as its content would leave its details no more room than its columns have. */
function stretch({ element }: Grid, layout: Layout, container: HTMLElement): Rule[] {
  const wantsRoom =
    layout.isShortOfRoom || (layout.collapsed.length > 0 && contentWidth(container) <= SMALL_SCREEN)
  if (!wantsRoom || readPixels(element, 'width') !== undefined) return []
  const isNarrower = takenWidth(container) < contentWidth(container) - 1
  return isNarrower || element.style.getPropertyPriority('min-width')
    ? [[[element], { 'min-width': `calc(100% - ${margins(element)}px)` }]]
    : []
}

/**
 * Has the browser lay the columns out as the fit has reckoned them. By itself it takes the room for
 * one long text from all its neighbours, and gives text with an ellipsis either all or nothing.
 */
export function shapeColumns(
  grid: Grid,
  layout: Layout,
  container: HTMLElement,
  shapes: Shapes,
  declared: ReadonlyMap<string, number>,
): Rule[] {
  const { display, tableLayout } = getComputedStyle(grid.element)
  if (display !== 'table' || !grid.heads.length) return []
  const rules = stretch(grid, layout, container)
  const hostIds = new Set(layout.folded.values())
  const columns = grid.columns.flatMap(({ id }, index) => {
    const shape = shapes.byId.get(id)
    return shape ? { id, index, head: grid.heads[index]!, ...shape } : []
  })

  if (tableLayout === 'fixed' && readCss(grid.element, 'width') !== 'auto') {
    for (const { id, head, need, frame, isSized } of columns) {
      if (!isSized && outerWidth(head) < need - 1) shapes.starvedIds.add(id)
      if (shapes.starvedIds.has(id)) rules.push([[head], { width: `${need - frame}px` }])
    }
    return rules
  }

  const yielding = columns.filter(({ most, need }) => most > need)
  const isAtRisk =
    yielding.length > 0 ||
    shapes.hasShares ||
    hostIds.size > 0 ||
    columns.some(({ givingWay, need, most }) => givingWay || need > most)
  if (!isAtRisk) return rules

  const spacing = outerWidth(grid.element) - sum(grid.heads.map(outerWidth))
  const others =
    spacing + sum(grid.columns.map(({ id }) => (shapes.byId.has(id) ? 0 : (declared.get(id) ?? 0))))
  const room = contentWidth(container) - surroundingWidth(grid.element, container) - others
  const isCramped = sum(columns.map(({ most }) => most)) > room
  // If the columns that must stay need more than there is, those that can give way share the loss.
  const loss = Math.max(0, sum(columns.map(({ need }) => need)) - room)
  const lossEach = loss > 1 ? loss / yielding.length : 0
  const hasFloors =
    loss <= 1 || (yielding.length > 0 && yielding.every(({ need }) => need - lossEach >= MIN_WIDTH))

  for (const column of columns) {
    const { id, index, head, need, most, least, frame, isSized, givingWay } = column
    const floor = yielding.includes(column) ? Math.max(least, need - lossEach) : need
    if (hasFloors) rules.push([[head], { 'min-width': `${floor - frame}px` }])
    else if (givingWay) rules.push([[head], { 'min-width': `${least - frame}px` }])

    if (givingWay === 'drawn') {
      rules.push([findCells(grid, index), { 'max-width': '0', overflow: 'hidden' }])
    } else if (givingWay && isCramped && most > need) {
      rules.push(...squeeze(findCells(grid, index)))
      // With a width, it gets what the others do not need.
      if (!isSized && !shapes.hasShares) rules.push([[head], { width: `${most - frame}px` }])
    }
    // What has folded into a column asks for no width, and makes the best use of spare room.
    if (hostIds.has(id) && !isSized && hasFloors && !shapes.hasShares) {
      rules.push([[head], { width: `${100 / hostIds.size}%` }])
    }
  }
  return rules
}
