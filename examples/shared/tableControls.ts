// What the controls around a table show, whichever framework draws them.
import type {} from 'responsive-collapse'
import type { Column, Table } from '@tanstack/table-core'
import { showFirstRow } from './showFirstRow'

declare module '@tanstack/table-core' {
  // eslint-disable-next-line @typescript-eslint/no-unused-vars -- they must match TanStack's
  interface ColumnMeta<TData, TValue> {
    /** The class of the column's cells, such as `numeric`. */
    className?: string
  }
}

export function getAriaSort<TData>(column: Column<TData>): 'ascending' | 'descending' | undefined {
  const direction = column.getIsSorted()
  if (direction) return direction === 'asc' ? 'ascending' : 'descending'
}

/** Collapsed columns are among them: they have no header to click. */
export const getSortableColumns = <TData>(table: Table<TData>): Column<TData>[] =>
  table.getAllLeafColumns().filter((column) => column.getCanSort())

export const getHideableColumns = <TData>(table: Table<TData>): Column<TData>[] =>
  table.getAllLeafColumns().filter((column) => column.getCanHide())

/** Sorts as a first click on the column's header would. With no such column, clears the sort. */
export function sortBy<TData>(table: Table<TData>, columnId: string): void {
  const column = getSortableColumns(table).find(({ id }) => id === columnId)
  table.setSorting(column ? [{ id: column.id, desc: column.getFirstSortDir() === 'desc' }] : [])
}

/** Such as "11–20 of 250". */
export function describePage<TData>(table: Table<TData>): string {
  const { pageIndex, pageSize } = table.getState().pagination
  const total = table.getRowCount()
  if (!total) return 'No rows'
  const [first, last, all] = [pageIndex * pageSize + 1, (pageIndex + 1) * pageSize, total].map(
    (count) => Math.min(count, total).toLocaleString('en'),
  )
  return `${first}–${last} of ${all}`
}

export interface PageStep {
  label: string
  glyph: string
  /** For `aria-disabled`. With `disabled`, the button would drop focus on reaching the end. */
  isDisabled: boolean
  go: (event: { currentTarget: EventTarget | null }) => void
}

/** A server's rows come later, so its pager passes an `onTurn` that waits for them. */
export function getPageSteps<TData>(
  table: Table<TData>,
  onTurn: (button: Element) => void = showFirstRow,
): PageStep[] {
  const step = (label: string, glyph: string, canGo: boolean, turn: () => void): PageStep => ({
    label,
    glyph,
    isDisabled: !canGo,
    go(event) {
      if (!canGo) return
      onTurn(event.currentTarget as Element)
      turn()
    },
  })
  return [
    step('First page', '«', table.getCanPreviousPage(), table.firstPage),
    step('Previous page', '‹', table.getCanPreviousPage(), table.previousPage),
    step('Next page', '›', table.getCanNextPage(), table.nextPage),
    step('Last page', '»', table.getCanNextPage(), table.lastPage),
  ]
}
