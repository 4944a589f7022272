import { isChoosing, type FitState, type Need } from '../../fit/fitState'
import type { Model } from '../../model/types/model'
import { readOption } from '../../model/settings'
import { isToggleColumn } from '../../model/toFitTable'
import { outerWidth } from '../grid/box'
import { locateCell } from '../grid/locateCell'
import { PANEL, TOGGLE } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import type { MeasuredNeed } from './columnSize'
import { readNaturalWidths } from './readNaturalWidths'
import { MAX_LINES } from './readUsualWidths'
import { unstyleColumns } from './styleColumns'
import { toSubject } from './toSubject'
import { tryStyles } from './tryStyles'

/** About 35 characters: wide enough to read, and narrow enough to leave room for others. */
const DEFAULT_WRAP_WIDTH = 240

export interface Measured {
  needs: Map<string, MeasuredNeed>
  /** All that follows is there only if the table was laid out to be measured. */
  overhead?: number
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
  controlIds: string[],
): Measured {
  const { table } = model
  const { task } = state
  const { probed, details, kept, folded, hasToggle } = grid.layout
  const needs = new Map<string, MeasuredNeed>(ids.map((id) => [id, state.needs.get(id) ?? NO_NEED]))
  if (!grid.heads.length) return { needs }

  const columns = grid.columns.filter(({ id }) => needs.has(id))
  const subjects = columns.map((column) =>
    toSubject(model, grid, column, task.declared.get(column.id), controlIds.includes(column.id)),
  )
  const wrapLines = readOption(table, 'wrapLines')
  const policy = {
    wrapWidth: readOption(table, 'wrapWidth') ?? DEFAULT_WRAP_WIDTH,
    wrapLines: wrapLines === undefined ? undefined : Math.max(1, Math.floor(wrapLines)),
    mostLines: isChoosing(state) ? 2 : MAX_LINES,
  }

  const toggle = hasToggle && !grid.columns.some(isToggleColumn) ? grid.find(TOGGLE)[0] : undefined
  const toggleColumnId = toggle && locateCell(grid, toggle)?.columnId
  const toggleWidth = toggle && toggleColumnId ? outerWidth(toggle) : 0
  const { sizes, spacing, overhead } = tryStyles(page, grid, (restyle) => {
    // What we have done to the columns is no part of their content. The next check does it again.
    unstyleColumns(page)
    return readNaturalWidths(grid, subjects, policy, restyle)
  })

  // A collapsed column is "probed" while it is in the grid only to be measured. Its cells stay in open
  // details, in closed ones that are "kept" for a form, or "folded" under another column's value.
  const isSomeOpen = probed.length > 0 && grid.find(PANEL).length > 0
  columns.forEach((column, i) => {
    const { id } = column
    // A toggle inside a cell was measured as part of its column, but goes when the details do.
    const extra = spacing - (id === toggleColumnId ? toggleWidth : 0)
    const size = sizes[i]!
    const { need, tight, least, empty, cuttable, uncutWidth } = size
    // An open row whose details show a `detailsCell` has no value to measure, and it may be the longest.
    const hasCellsElsewhere =
      kept.includes(column) || folded.has(id) || (isSomeOpen && details.includes(column))
    const hasUnseenValues =
      hasCellsElsewhere && grid.sample.length > 0 && !subjects[i]!.cellsInDetails.length
    const known = hasUnseenValues ? needs.get(id) : undefined
    needs.set(id, {
      usual: Math.max(need + extra, known?.usual ?? 0),
      tight: Math.max(tight + extra, known?.tight ?? 0),
      least: least + extra,
      empty: Math.min(empty, least) + extra,
      size,
      cuttable,
      uncutWidth: uncutWidth && uncutWidth + extra,
    })
  })
  return {
    needs,
    overhead,
    inlineToggle: hasToggle ? toggleWidth : undefined,
  }
}
