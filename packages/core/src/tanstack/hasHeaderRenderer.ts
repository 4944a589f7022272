import type { HostColumn, HostTable } from '../model/types/host'

interface Definition {
  header?: unknown
  columns?: readonly Definition[]
}

/** Each group and then its columns, which is the order of `getAllFlatColumns()`. */
const flatten = (definitions: readonly Definition[]): Definition[] =>
  definitions.flatMap((definition) => [definition, ...flatten(definition.columns ?? [])])

/**
 * Whether the app renders a column's header by a function or a component. `column.columnDef` cannot
 * tell, since TanStack gives a column with no `header` a function of its own. So ask the options.
 */
export function hasHeaderRenderer(table: HostTable, { id, columnDef }: HostColumn): boolean {
  if (!columnDef.header || typeof columnDef.header === 'string') return false
  const { columns, defaultColumn } = table.options
  const index = table.getAllFlatColumns().findIndex((column) => column.id === id)
  return !!(flatten(columns as Definition[])[index]?.header ?? defaultColumn?.header)
}
