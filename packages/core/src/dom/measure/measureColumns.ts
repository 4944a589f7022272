import type { FitState } from '../../fit/fitState'
import type { Model } from '../../model/createModel'
import { readColumnKey, readOption } from '../../model/settings'
import { isToggleColumn } from '../../model/toFitTable'
import { outerWidth } from '../grid/box'
import { locateCell } from '../grid/locateCell'
import { DETAILS_CELL, PANEL, TOGGLE } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import { areAsKnown } from './areAsKnown'
import type { ColumnSize } from './columnSize'
import type { Subject } from './createRuler'
import { readNaturalWidths } from './readNaturalWidths'
import { tryStyles } from './tryStyles'

/** About 35 characters: narrow enough to give way, and wide enough to read. */
const DEFAULT_WRAP_WIDTH = 240

export interface Measured {
  widths: Map<string, number>
  /** All that follows is there only if the table was laid out to be measured. */
  sizes?: Map<string, ColumnSize>
  overhead?: number
  hasPercentages?: boolean
  /** The width of a toggle inside a data cell, or 0 if toggles are elsewhere. Unknown while there are none. */
  inlineToggle?: number
}

/** Measures some of the columns in the grid. One that cannot be found keeps the need that it had. */
export function measureColumns(
  model: Model,
  grid: Grid,
  page: Page,
  ids: string[],
  { needs, changes }: FitState,
  isRestyled: (box: Element) => boolean,
): Measured {
  const { table } = model
  const { probed, details, kept, folded, hasToggle } = grid.layout
  const getKnown = (id: string): number => needs.get(id)?.width ?? 0
  const widths = new Map(ids.map((id) => [id, getKnown(id)]))
  if (!grid.heads.length) return { widths }
  const mayBeAsKnown =
    !probed.length && !page.styles.has('widths') && !ids.some((id) => changes.reset.includes(id))
  if (mayBeAsKnown && areAsKnown(grid, needs)) return { widths }

  // Cells that are in details, or folded, are measured where they are.
  const elsewhere = probed.length ? grid.find(DETAILS_CELL) : []
  const columns = grid.columns.filter(({ id }) => widths.has(id))
  const subjects = columns.map((column): Subject => ({
    index: grid.columns.indexOf(column),
    values: readColumnKey(table, column, 'detailsCell')
      ? []
      : elsewhere.filter((cell) => cell.dataset.detailsCell === column.id),
    declaredWidth: changes.declared.get(column.id),
    isDragged: model.getState('columnSizing')?.[column.id] !== undefined,
  }))
  const policy = {
    wrapWidth: readOption(table, 'wrapWidth') ?? DEFAULT_WRAP_WIDTH,
    wrapLines: readOption(table, 'wrapLines') ?? 1,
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

  const isSomeOpen = probed.length > 0 && grid.find(PANEL).length > 0
  columns.forEach((column, i) => {
    const { id } = column
    // A toggle inside a cell was measured as part of its column, but goes when the details do.
    const width = sizes[i]!.need + spacing - (id === toggleColumnId ? toggleWidth : 0)
    // What a row would put in the grid is unknown if its details show something else.
    const hasStandIns =
      kept.includes(column) || folded.has(id) || (isSomeOpen && details.includes(column))
    widths.set(
      id,
      hasStandIns && !subjects[i]!.values.length ? Math.max(width, getKnown(id)) : width,
    )
  })
  return {
    widths,
    sizes: new Map(columns.map(({ id }, i) => [id, sizes[i]!])),
    overhead,
    hasPercentages,
    inlineToggle: hasToggle ? toggleWidth : undefined,
  }
}
