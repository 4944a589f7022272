import type { HostTable } from '../../../model/types/host'
import { FIELD, findAll } from '../../grid/markers'
import type { PlacedRow } from '../../grid/placeRows'
import type { Grid } from '../../grid/readGrid'
import { readWords, showsWords } from '../../grid/readWords'

/** High for a row of titles, and low for a row of filters. */
const rateAsTitles = ({ row, cells }: PlacedRow): number =>
  cells.filter(showsWords).length - findAll(row, FIELD).length

/** The row of each header group. `thead` may also hold a toolbar, a progress bar or filters. */
function findTitleRows(headerRows: PlacedRow[], groups: { headers: unknown[] }[]): PlacedRow[] {
  const rows = headerRows.filter(({ spans }) => !spans || groups[0]?.headers.length === 1)
  if (rows.length <= groups.length) return rows
  const best = [...rows].sort((a, b) => rateAsTitles(b) - rateAsTitles(a)).slice(0, groups.length)
  return rows.filter((row) => best.includes(row))
}

/** The words of each header in the grid, groups too, by column id. */
export function readHeaders(
  table: HostTable,
  { headerRows, positions }: Grid,
): Map<string, string> {
  const words = new Map<string, string>()
  const groups = table.getHeaderGroups()
  findTitleRows(headerRows, groups).forEach(({ cells }, depth) => {
    let index = 0
    for (const { column, colSpan, isPlaceholder } of groups[depth]!.headers) {
      const cell = cells[positions[index]!]
      if (cell && !isPlaceholder) words.set(column.id, readWords(cell))
      index += colSpan
    }
  })
  return words
}
