import type { Row } from '@tanstack/table-core'
import type { City } from '../../server/cities/city'
import type { Cities } from './cityQuery'

const HEADER_ROWS = 1

interface NumberedRows {
  /** Each row with its `aria-rowindex`. Its details row has the next. */
  rows: { row: Row<City>; rowIndex: number }[]
  /** For `aria-rowcount`, where -1 means unknown. */
  rowCount: number
}

/** Numbers a page's rows within the whole table. To a screen reader, open details are a row too. */
export function numberRows(rows: Row<City>[], cities: Cities): NumberedRows {
  let detailsRows = 0
  const numbered = rows.map((row, index) => {
    const rowIndex = HEADER_ROWS + cities.offset + index + detailsRows + 1
    if (row.getIsDetailsExpanded()) detailsRows++
    return { row, rowIndex }
  })
  const isKnown = rows.length > 0 || cities.status === 'empty'
  return { rows: numbered, rowCount: isKnown ? HEADER_ROWS + cities.rowCount + detailsRows : -1 }
}
