import type { FitState } from '../../fit/fitState'
import type { Model } from '../../model/createModel'
import { readColumnKey, readOption } from '../../model/settings'
import { isToggleColumn } from '../../model/toFitTable'
import { DETAILS_CELL, findOwn, PANEL, TOGGLE } from '../markers'
import type { Page } from '../page/createPage'
import { findColumnId, readGrid } from '../readGrid'
import { areAsKnown } from './areAsKnown'
import { outerWidth } from './box'
import { readNaturalWidths, type Subject } from './readNaturalWidths'
import { tryStyles } from './tryStyles'

/** About 35 characters: narrow enough to give way, and wide enough to read. */
const DEFAULT_WRAP_WIDTH = 240

export interface Measured {
  widths: Map<string, number>
  overhead?: number
  /** The width of a toggle inside a data cell, or 0 if toggles are elsewhere. Unknown while there are none. */
  inlineToggle?: number
}

/** Measures some of the columns in the grid. One that cannot be found keeps the need that it had. */
export function measureColumns(
  model: Model,
  container: HTMLElement,
  page: Page,
  ids: string[],
  { needs, changes }: FitState,
): Measured {
  const { table } = model
  const { probed, details, kept, hasToggle } = model.getLayout()
  const getKnown = (id: string): number => needs.get(id)?.width ?? 0
  const widths = new Map(ids.map((id) => [id, getKnown(id)]))
  const grid = readGrid(table, container)
  if (!grid?.heads.length) return { widths }
  const mayBeAsKnown = !probed.length && !ids.some((id) => changes.reset.includes(id))
  if (mayBeAsKnown && areAsKnown(grid, needs)) return { widths }

  // Open rows leave their cells in details, so those are measured where they are.
  const detailsCells = probed.length ? findOwn(container, DETAILS_CELL) : []
  const wrapWidth = readOption(table, 'wrapWidth') ?? DEFAULT_WRAP_WIDTH
  const columns = grid.columns.filter(({ id }) => widths.has(id))
  const subjects = columns.map((column): Subject => ({
    head: grid.heads[grid.columns.indexOf(column)]!,
    values: readColumnKey(table, column, 'detailsCell')
      ? []
      : detailsCells.filter((cell) => cell.dataset.detailsCell === column.id),
    limit: changes.declared.get(column.id) ?? wrapWidth,
  }))

  const toggle =
    hasToggle && !grid.columns.some(isToggleColumn) ? findOwn(container, TOGGLE)[0] : undefined
  const toggleWidth = toggle ? outerWidth(toggle) : 0
  const natural = tryStyles(page, container, grid, (restyle) =>
    readNaturalWidths(container, grid, subjects, restyle),
  )

  const toggleColumnId = toggle && findColumnId(grid, toggle)
  const isSomeOpen = probed.length > 0 && !!container.querySelector(PANEL)
  columns.forEach((column, i) => {
    // A toggle inside a cell was measured as part of its column, but goes when the details do.
    const width = natural.widths[i]! - (column.id === toggleColumnId ? toggleWidth : 0)
    // What an open row would put in the grid is unknown if details show something else.
    const hasStandIns = kept.includes(column) || (isSomeOpen && details.includes(column))
    const isPartlyUnseen = hasStandIns && !subjects[i]!.values.length
    widths.set(column.id, isPartlyUnseen ? Math.max(width, getKnown(column.id)) : width)
  })
  return {
    widths,
    overhead: natural.overhead,
    inlineToggle: hasToggle ? (toggleColumnId ? toggleWidth : 0) : undefined,
  }
}
