import type { Cell } from '@tanstack/table-core'
import { getMatchedDetailsCells } from 'responsive-collapse'
import type { Country } from './Country'
import { findOtherName, matchesSearch } from './matchesSearch'

/** For a country's name: why the search found its row, if nothing in the grid shows that. */
export function explainMatch(cell: Cell<Country, unknown>): string | undefined {
  const { row, column, table } = cell.getContext()
  const search: string | undefined = table.getState().globalFilter
  if (column.id !== 'name' || !search) return

  const inSight = row.getVisibleCells().flatMap((each) => [each, ...each.getFoldedCells()])
  if (inSight.some((each) => matchesSearch(each.getValue(), search))) return

  const [match] = getMatchedDetailsCells(row)
  if (match) {
    const value = match.getValue<string | number>().toLocaleString('en')
    return `${match.column.getDetailsLabel()}: ${value}`
  }
  const otherName = findOtherName(row.original, search)
  return otherName && `Also called: ${otherName}`
}
