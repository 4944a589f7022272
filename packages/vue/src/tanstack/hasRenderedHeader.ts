import type { Column, Table } from '@tanstack/vue-table'

/**
 * Whether the app renders a column's header by a function or a slot. v8 gives a column with no `header`
 * a function of its own, and only the private `_getDefaultColumnDef()` has that one to compare with.
 */
export function hasRenderedHeader(column: Column<unknown>, table: Table<unknown>): boolean {
  const { header } = column.columnDef
  return (
    typeof header !== 'string' &&
    !!header &&
    (!!table.options.defaultColumn?.header || header !== table._getDefaultColumnDef().header)
  )
}
