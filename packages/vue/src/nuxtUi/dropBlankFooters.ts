import type { TableFeature } from '@tanstack/vue-table'

/** A row of footers that have all collapsed would be a blank strip above their details. */
export const dropBlankFooters: TableFeature = {
  createTable(table) {
    const { getFooterGroups } = table
    table.getFooterGroups = () =>
      table.getDetailsFooters().length
        ? getFooterGroups().filter(({ headers }) =>
            headers.some(({ column, isPlaceholder }) => !isPlaceholder && column.columnDef.footer),
          )
        : getFooterGroups()
  },
}
