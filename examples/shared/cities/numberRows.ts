import type { Row, Table } from '@tanstack/table-core'
import type { City } from '../../server/cities/city'
import type { Cities } from './cityQuery'

interface NumberedRows {
  /** Each row with its `aria-rowindex`. Its details row has the next. */
  rows: { row: Row<City>; rowIndex: number }[]
  /** For `aria-rowcount`, where -1 means unknown. */
  rowCount: number
}

/** Numbers a page's rows within the whole table. To a screen reader, open details are a row too. */
export function numberRows(table: Table<City>, cities: Cities): NumberedRows {
  const { rows } = table.getRowModel()
  // `DetailsHeaderRow` is there only while a collapsed column can sort, or has a filter to clear.
  const hasDetailsHeader = table
    .getDetailsHeaders()
    .some(({ column }) => column.getCanSort() || column.getIsFiltered())
  const headerRows = hasDetailsHeader ? 2 : 1

  let detailsRows = 0
  const numbered = rows.map((row, index) => {
    const rowIndex = headerRows + cities.offset + index + detailsRows + 1
    if (row.getIsDetailsExpanded()) detailsRows++
    return { row, rowIndex }
  })
  const isKnown = rows.length > 0 || cities.status === 'empty'
  return { rows: numbered, rowCount: isKnown ? headerRows + cities.rowCount + detailsRows : -1 }
}
