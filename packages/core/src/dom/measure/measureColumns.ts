import { isChoosing, type FitState, type Need } from '../../fit/fitState'
import type { Model } from '../../model/createModel'
import { readOption } from '../../model/settings'
import { isToggleColumn } from '../../model/toFitTable'
import { outerWidth } from '../grid/box'
import { locateCell } from '../grid/locateCell'
import { PANEL, TOGGLE } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import type { ColumnSize } from './columnSize'
import { readNaturalWidths } from './readNaturalWidths'
import { toSubject } from './toSubject'
import { tryStyles } from './tryStyles'

/** About 35 characters: wide enough to read, and narrow enough to leave room for others. */
const DEFAULT_WRAP_WIDTH = 240

export interface Measured {
  widths: Map<string, Need>
  /** All that follows is there only if the table was laid out to be measured. */
  sizes?: Map<string, ColumnSize>
  overhead?: number
  hasPercentages?: boolean
  /** The width of a toggle inside a data cell, or 0 if toggles are elsewhere. Unknown while there are none. */
  inlineToggle?: number
}

const NO_NEED: Need = { usual: 0, tight: 0, least: 0, empty: 0 }

/** Measures some of the columns in the grid. One that cannot be found keeps the need that it had. */
export function measureColumns(
  model: Model,
  grid: Grid,
  page: Page,
  ids: string[],
  state: FitState,
  { controlIds, isRestyled }: { controlIds: string[]; isRestyled: (box: Element) => boolean },
): Measured {
  const { table } = model
  const { changes } = state
  const { probed, details, kept, folded, hasToggle } = grid.layout
  const widths = new Map(ids.map((id) => [id, state.needs.get(id) ?? NO_NEED]))
  if (!grid.heads.length) return { widths }

  const columns = grid.columns.filter(({ id }) => widths.has(id))
  const subjects = columns.map((column) =>
    toSubject(model, grid, column, changes.declared.get(column.id), controlIds.includes(column.id)),
  )
  const wrapLines = readOption(table, 'wrapLines')
  const policy = {
    wrapWidth: readOption(table, 'wrapWidth') ?? DEFAULT_WRAP_WIDTH,
    wrapLines: wrapLines === undefined ? undefined : Math.max(1, Math.floor(wrapLines)),
    isChoosing: isChoosing(state),
    isRestyled,
  }

  const toggle = hasToggle && !grid.columns.some(isToggleColumn) ? grid.find(TOGGLE)[0] : undefined
  const toggleColumnId = toggle && locateCell(grid, toggle)?.columnId
  const toggleWidth = toggle && toggleColumnId ? outerWidth(toggle) : 0
  const { sizes, spacing, overhead, hasPercentages } = tryStyles(page, grid, (restyle) => {
    // What we have done to the columns is no part of their content. The next check does it again.
    for (const layer of ['widths', 'narrow', 'stretch']) page.styles.set(layer)
    return readNaturalWidths(grid, subjects, policy, restyle)
  })

  // A collapsed column is "probed" while it is in the grid only to be measured. Its cells stay in open
  // details, in closed ones that are "kept" for a form, or "folded" under another column's value.
  const isSomeOpen = probed.length > 0 && grid.find(PANEL).length > 0
  columns.forEach((column, i) => {
    const { id } = column
    // A toggle inside a cell was measured as part of its column, but goes when the details do.
    const extra = spacing - (id === toggleColumnId ? toggleWidth : 0)
    const { need, tightNeed, leastNeed, headerNeed, cuttable, uncutWidth } = sizes[i]!
    // An open row whose details show a `detailsCell` has no value to measure, and it may be the longest.
    const hasCellsElsewhere =
      kept.includes(column) || folded.has(id) || (isSomeOpen && details.includes(column))
    const hasUnseenValues =
      hasCellsElsewhere && grid.sample.length > 0 && !subjects[i]!.cellsInDetails.length
    const known = hasUnseenValues ? widths.get(id) : undefined
    widths.set(id, {
      usual: Math.max(need + extra, known?.usual ?? 0),
      tight: Math.max(tightNeed + extra, known?.tight ?? 0),
      least: leastNeed + extra,
      empty: Math.min(headerNeed, leastNeed) + extra,
      cuttable,
      uncutWidth: uncutWidth && uncutWidth + extra,
    })
  })
  return {
    widths,
    sizes: new Map(columns.map(({ id }, i) => [id, sizes[i]!])),
    overhead,
    hasPercentages,
    inlineToggle: hasToggle ? toggleWidth : undefined,
  }
}
