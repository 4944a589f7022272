import type { FitColumn, FitTable } from '../fit/types'
import { extensions } from './extensions'
import { markTitle } from './markTitle'
import { promoteSorted } from './promoteSorted'
import { checked, readColumnKey, readOption } from './settings'
import { toFitColumn } from './toFitColumn'
import type { HostColumn, HostTable } from './types/host'
import type { LayoutInputs } from './types/inputs'
import { warnOnce } from './warnOnce'

/** TanStack's default column size, for a table that has no sizing feature. */
const DEFAULT_SIZE = 150

/**
 * What a column counts as between being turned on and being measured. Too low a guess only pushes
 * one more column out later, where too high a one would move a cell to details and back.
 */
const UNMEASURED_WIDTH = 24

export const isToggleColumn = (column: HostColumn): boolean => !!column.columnDef.isDetailsToggle

const getSize = (column: HostColumn): number => column.getSize?.() ?? DEFAULT_SIZE

/** The width to fit, or 0 if it is unknown. */
export function resolveWidth(table: HostTable, observed: number | undefined): number {
  const assumed = readOption(table, 'enableCollapseStyles')
    ? 0
    : readOption(table, 'initialContainerWidth')
  return readOption(table, 'containerWidth') || observed || assumed || 0
}

function resolveMaxColumns(table: HostTable, width: number): number {
  const option = table.options.maxVisibleColumns
  const limit = typeof option === 'function' ? (width ? option(width) : undefined) : option
  return checked(table, 'maxVisibleColumns', limit) ?? Infinity
}

function checkCollapseInto(table: HostTable, column: HostColumn, id: string | undefined): void {
  if (id === undefined || table.getAllLeafColumns().some((each) => each.id === id)) return
  warnOnce(
    table,
    `collapseInto of column "${column.id}" must be a column's id, so "${id}" is ignored.`,
  )
}

/** The widths that need no measuring, by column id. If all the others have one, so has the toggle. */
export function getDeclaredWidths(table: HostTable, visible: HostColumn[]): Map<string, number> {
  const declared = new Map<string, number>()
  for (const column of visible) {
    const width = readColumnKey(table, column, 'responsiveWidth')
    if (width !== undefined) declared.set(column.id, width)
  }
  const rest = visible.filter(({ id }) => !declared.has(id))
  if (rest.every(isToggleColumn)) rest.forEach((column) => declared.set(column.id, getSize(column)))
  return declared
}

/** Puts a table's columns and options, and what is known of its widths, in the fit's terms. */
export function toFitTable(
  table: HostTable,
  visible: HostColumn[],
  inputs: LayoutInputs,
  unmeasuredWidth = UNMEASURED_WIDTH,
): FitTable & { titleId: string | undefined; isStacked: boolean; isAlwaysOpen: boolean } {
  const { measurement, minWidths, isFoldingMissing } = inputs
  const width = resolveWidth(table, inputs.width)
  const { stackBelow } = table.options
  const isAllOrNothing = stackBelow === 'auto'
  const isStacked =
    !isAllOrNothing && width > 0 && width < (checked(table, 'stackBelow', stackBelow) ?? 0)
  const isAlwaysOpen = isStacked || readOption(table, 'detailsMode') === 'always'
  const declared = getDeclaredWidths(table, visible)

  function getNeed(column: HostColumn, guess: number): number {
    const measured = measurement?.needs.get(column.id)?.width
    const declaredWidth = declared.get(column.id)
    if (declaredWidth !== undefined) return Math.max(declaredWidth, measured ?? 0)
    return measured ?? (measurement ? guess : getSize(column))
  }

  function getFoldsInto(column: HostColumn): string | undefined {
    const id = readColumnKey(table, column, 'collapseInto')
    if (process.env.NODE_ENV !== 'production') checkCollapseInto(table, column, id)
    const host = visible.find((each) => each.id === id && !isToggleColumn(each))
    return isFoldingMissing ? undefined : host?.id
  }

  const columns = visible
    .filter((column) => !isToggleColumn(column))
    .map((column): FitColumn => ({
      ...toFitColumn(table, column, inputs),
      ...measurement?.needs.get(column.id),
      width: getNeed(column, unmeasuredWidth),
      declaredWidth: declared.get(column.id),
      foldsInto: getFoldsInto(column),
    }))
  const toggleWidth = visible
    .filter(isToggleColumn)
    .reduce(
      (sum, toggle) => sum + getNeed(toggle, UNMEASURED_WIDTH),
      measurement?.inlineToggle ?? 0,
    )

  const space = {
    width,
    overhead: measurement?.overhead ?? 0,
    toggleWidth: isAlwaysOpen ? 0 : toggleWidth,
    maxColumns: isStacked ? 0 : resolveMaxColumns(table, width),
    isAllOrNothing,
    minWidths,
    pushedOutIds: inputs.pushedOutIds,
  }
  const { columns: marked, titleId } = markTitle(table, visible, columns, inputs.titleIds)
  const ranked = promoteSorted(table, marked, titleId)
  const held = extensions.get(table)?.holdColumns(ranked, inputs, space) ?? ranked
  return { columns: held, space, titleId, isStacked, isAlwaysOpen }
}
