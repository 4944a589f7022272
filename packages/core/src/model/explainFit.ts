import { collapseOrder } from '../fit/collapseOrder'
import { sum } from '../fit/sum'
import type { FitColumn, FitTable } from '../fit/types'
import { computeLayout } from './computeLayout'
import type { Model } from './types/model'
import { getModel } from './getModel'
import { isEnabled, readColumnKey } from './settings'
import { DEFAULT_PRIORITY } from './toFitColumn'
import { isToggleColumn, toFitTable } from './toFitTable'
import type { HostColumn } from './types/host'
import type { Layout } from './types/layout'

/** Where one column is, and why. */
export interface ColumnExplanation {
  id: string
  /** `'dropped'` is collapsed with `enableDetails: false`. */
  place: 'grid' | 'details' | 'folded' | 'dropped'
  /** Its `responsivePriority`, or the default of 10000. */
  priority: number
  /** The pixels that it needs, padding included. */
  need: number
  /** A short sentence for a developer to read. Its words may change. */
  reason: string
}

export const NAMES_ROWS = 'Names the rows'
export const CANNOT_HIDE = 'Has enableHiding: false'
export const IN_USE = 'A cell in it is in use'

/** Why a column would stay in the grid at any width, or nothing if it would not. */
export function explainStay(model: Model, column: HostColumn): string | undefined {
  const { table } = model
  if (column.getCanCollapse())
    return column.id === model.getLayout().titleId ? NAMES_ROWS : undefined
  const priority = readColumnKey(table, column, 'responsivePriority') ?? Infinity
  if (readColumnKey(table, column, 'collapse') === 'never') return "Has collapse: 'never'"
  if (priority <= 1) return `Has responsivePriority: ${priority}`
  if (column.getIsPinned?.()) return 'Is pinned'
  if (column.getIsGrouped?.()) return 'Is grouped'
  return model.getInputs().controlIds?.includes(column.id) ? 'Holds only a control' : CANNOT_HIDE
}

/** Why a column has left the grid. */
function explainCollapse(fit: FitColumn, { columns, space }: FitTable, layout: Layout): string {
  if (fit.collapseBelow === Infinity) return "Has collapse: 'always'"
  if (layout.isStacked) return 'The table is stacked, by stackBelow'
  if (space.pushedOutIds?.includes(fit.id))
    return 'Has left for these rows only, which need more room'
  if (space.width < fit.collapseBelow) return `Has collapseBelow: ${fit.collapseBelow}`
  const inGrid = columns.filter(({ id }) => !layout.collapsed.some((it) => it.id === id))
  if (inGrid.length >= space.maxColumns) return `maxVisibleColumns is ${space.maxColumns}`

  const taken = sum(inGrid.map(({ width }) => width)) + (layout.hasToggle ? space.toggleWidth : 0)
  const left = Math.max(0, Math.floor(space.width - space.overhead - taken))
  if (fit.width > left) return `Needs ${Math.ceil(fit.width)} px, and ${left} are left`
  if (layout.details.length === 1 && columns.some(({ uncutWidth }) => uncutWidth))
    return 'Gives rows a toggle, so that text which is cut can be read'
  const partner = columns.find((it) => it !== fit && it.unit && it.unit === fit.unit)
  if (partner) return `Collapses together with "${partner.id}"`
  const next = collapseOrder(columns.filter((it) => !inGrid.includes(it))).at(-1)?.[0]
  return next && next !== fit
    ? `Waits for "${next.id}", which is more important`
    : 'The table is too wide with it'
}

/**
 * Says where each visible column is and why, as of the last fit. The toggle's column is left out.
 *
 * @example
 * console.table(explainFit(table))
 */
export function explainFit(table: object): ColumnExplanation[] {
  const model = getModel(table)
  const [layout, inputs] = [model.getLayout(), model.getInputs()]
  const fitTable = toFitTable(model.table, layout.visible, inputs)
  const unheld = computeLayout(model.table, { ...inputs, holds: undefined })
  const isCollapsedIn = ({ collapsed }: Layout, id: string): boolean =>
    collapsed.some((column) => column.id === id)

  function findPlace(id: string): ColumnExplanation['place'] {
    if (!isCollapsedIn(layout, id)) return 'grid'
    if (layout.folded.has(id)) return 'folded'
    return layout.details.some((column) => column.id === id) ? 'details' : 'dropped'
  }

  function findReason(column: HostColumn, fit: FitColumn, priority: number): string {
    const { id } = column
    const isCollapsed = isCollapsedIn(layout, id)
    if (!isEnabled(model.table)) return 'enableResponsiveCollapse is false'
    if (inputs.stuck) return 'The rows do not follow the columns, so none moves'
    if (inputs.holds?.has(id) && isCollapsed !== isCollapsedIn(unheld, id)) return IN_USE
    if (isCollapsed) return explainCollapse(fit, fitTable, layout)
    if (id === layout.titleId) {
      if (priority !== DEFAULT_PRIORITY)
        return `${NAMES_ROWS}: it has responsivePriority: ${priority}`
      return `${NAMES_ROWS}: the first column of ${fit.isTitle ? 'words' : 'data'}`
    }
    if (id === inputs.draggedId) return 'The user has dragged its edge'
    return (
      explainStay(model, column) ?? (fitTable.space.width ? 'Fits' : 'The width is not known yet')
    )
  }

  return layout.visible
    .filter((column) => !isToggleColumn(column))
    .map((column) => {
      const { id } = column
      const fit = fitTable.columns.find((each) => each.id === id)!
      const priority = readColumnKey(model.table, column, 'responsivePriority') ?? DEFAULT_PRIORITY
      const reason = findReason(column, fit, priority)
      return { id, place: findPlace(id), priority, need: Math.ceil(fit.width), reason }
    })
}
