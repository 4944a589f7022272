import { sum } from '../../fit/sum'
import { isOverflowing, outerWidth, takenWidth } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import type { Rule } from '../styles/createStyles'
import type { SizedColumn, TableFacts } from './columnSize'
import { giveNeededWidths, isSqueezed, letTitleWrap } from './giveNeededWidths'
import { readRoom, shareRoom } from './shareRoom'

/** Sets widths on the columns, unless the app's own layout fits and gives each its need. */
export interface WidthSetter {
  set: (grid: Grid, page: Page, columns: SizedColumn[], table: TableFacts) => void
  /** The next `set` tries the app's own layout again, since new content may fit in it. */
  forgetTrial: () => void
}

/** The container width above which the app's own layout is worth trying again. */
function readRetryWidth(grid: Grid, columns: SizedColumn[], table: TableFacts): number {
  const width = takenWidth(grid) - 1
  if (table.isFixed || table.hasPercentages || columns.some((it) => it.hasShrinkableWidth))
    return width
  // An automatic layout narrows a short column to feed a long one, until the table is wide enough
  // for both. Our widths then change nothing, so they can stay.
  const squeezed = columns.filter(isSqueezed)
  if (squeezed.some(({ need, maxContent }) => need >= maxContent)) return Infinity
  // As the table widens, each column goes the same share of its way to `max-content`.
  const wayLeft = ({ head, maxContent }: SizedColumn): number =>
    Math.max(0, maxContent - outerWidth(head))
  const shares = squeezed.map((it) => (it.need - 1 - outerWidth(it.head)) / wayLeft(it))
  return width + Math.max(0, ...shares) * sum(columns.map(wayLeft))
}

/** A fixed layout shares the room evenly, so widening one column may squeeze the next. */
function widenSqueezed(
  grid: Grid,
  page: Page,
  measured: SizedColumn[],
  table: TableFacts,
  widenedIds: Set<string>,
): void {
  const shares = shareRoom(measured, readRoom(grid, table))
  const canShrink = (it: SizedColumn): boolean => it.isTitle || it.shrinkingContent === 'ellipsis'
  const columns = measured.map((column, i) =>
    canShrink(column) && shares ? { ...column, need: shares[i]! } : column,
  )
  const toRules = (): Rule[] =>
    columns.flatMap((column): Rule[] => {
      const { id, head, need, maxContent, frame, hasFirmWidth } = column
      const width = widenedIds.has(id) ? need : outerWidth(head)
      return [
        [widenedIds.has(id) ? [head] : [], { width: `${need - frame}px` }],
        ...(width < maxContent - 1 && !hasFirmWidth ? letTitleWrap(grid, column, width) : []),
      ]
    })
  page.restyle('widths', toRules())
  do {
    for (const column of columns)
      if (!column.hasFirmWidth && isSqueezed(column)) widenedIds.add(column.id)
  } while (page.restyle('widths', toRules()))
}

export function createWidthSetter(): WidthSetter {
  const widenedIds = new Set<string>()
  /** The last try of the app's own layout. Each costs a layout, so a resize does not repeat it. */
  let trial: { layoutKey: string; retryAbove: number } | undefined

  return {
    forgetTrial() {
      trial = undefined
    },

    set(grid, page, columns, table) {
      const { key, isShortOfRoom, folded } = grid.layout
      const mayFit = !isShortOfRoom && !folded.size
      if (key !== trial?.layoutKey || (mayFit && table.containerWidth > trial.retryAbove)) {
        widenedIds.clear()
        if (mayFit) page.restyle('widths', [])
        trial = { layoutKey: key, retryAbove: readRetryWidth(grid, columns, table) }
      }

      const fitsAsItIs = (): boolean =>
        mayFit && !page.styles.has('widths') && !isOverflowing(grid) && !columns.some(isSqueezed)
      if (table.isFixed) widenSqueezed(grid, page, columns, table, widenedIds)
      else if (!fitsAsItIs()) page.restyle('widths', giveNeededWidths(grid, columns, table))
      const hasFailed = page.styles.has('widths')
      trial.retryAbove = hasFailed ? Math.max(table.containerWidth, trial.retryAbove) : 0
    },
  }
}
