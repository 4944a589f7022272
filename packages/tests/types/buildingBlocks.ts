// Compiled against the built declarations, and never run. The recipes in hosts/ do the same for v9.
import {
  createDetailsToggleColumn,
  getDetailsEntries,
  getDetailsRenderer,
  getDetailsState,
  getMatchedDetailsCells,
  getNativeToggleProps,
  type DetailsEntry,
  type DetailsState,
} from '@responsive-collapse/core'
import type { Cell, ColumnDef, Row } from '@tanstack/table-core'

interface Town {
  name: string
}

export const columns: ColumnDef<Town>[] = [
  createDetailsToggleColumn({ cell: ({ row }) => row.original.name.toUpperCase() }),
  // @ts-expect-error -- nothing would render the button
  createDetailsToggleColumn({ size: 56 }),
]

declare const row: Row<Town>

export const state: DetailsState = getDetailsState(row)
export const entries: DetailsEntry<Cell<Town, unknown>>[] = getDetailsEntries(row)
export const matches: Cell<Town, unknown>[] = getMatchedDetailsCells(row)
export const values = getDetailsEntries(row, { hideEmpty: true }).map(({ cell }): unknown => {
  const render = getDetailsRenderer(cell)
  return typeof render === 'function' ? render(cell.getContext()) : render
})
document.createElement('button').onclick = getNativeToggleProps(row).onclick

// @ts-expect-error -- a record is not a row
getDetailsEntries(row.original)
