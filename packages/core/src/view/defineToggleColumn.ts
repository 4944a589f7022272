import { getToggleHeader, toggleColumn } from './toggleColumn'

/** The words for the toggle column's header: `detailsStrings.toggleHeader`, or "Details". */
export const getDetailsToggleHeader = (table: object): string => getToggleHeader(table)

/** The toggle column with a framework's renderers. Each entry gives it its TanStack's types. */
export function defineToggleColumn(definition: { cell: unknown }): object {
  if (!definition?.cell) {
    throw new TypeError("createDetailsToggleColumn needs a cell that renders the row's toggle.")
  }
  return {
    ...toggleColumn,
    header: ({ table }: { table: object }) => getToggleHeader(table),
    aggregatedCell: definition.cell,
    ...definition,
  }
}
