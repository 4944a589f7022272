import { toId } from '../../fit/keyOf'
import type { Model } from '../../model/types/model'
import { readSafely } from '../../model/readSafely'
import type { HostColumn, HostRow } from '../../model/types/host'

/** More rows than this are not all rendered, and are not worth comparing. */
const MAX_ROWS = 2000

/** A table's rows at one time. */
export interface Values {
  rows: HostRow[]
  columns: HostColumn[]
  /** By row id, in the order of `columns`. */
  byRow: Map<string, unknown[]>
}

/** A column with no accessor may show anything of its record. */
function readValue({ accessorFn, id, columnDef }: HostColumn, row: HostRow): unknown {
  if (columnDef.isDetailsToggle) return undefined
  if (!accessorFn) return row.original
  // `getValue` is several times slower, and only a group's row needs it.
  const value = readSafely(() =>
    row.groupingColumnId ? row.getValue(id) : accessorFn(row.original, row.index),
  )
  return value instanceof Date ? value.getTime() : value
}

/** Gives `last` back if the table has the very same rows. */
export function readValues({ table, getLayout }: Model, last?: Values): Values {
  const { rows } = table.getRowModel()
  if (rows === last?.rows) return last
  const columns = getLayout().visible
  const compared = rows.length > MAX_ROWS ? [] : rows
  const byRow = new Map(compared.map((row) => [row.id, columns.map((it) => readValue(it, row))]))
  return { rows, columns, byRow }
}

/**
 * The ids of the columns whose values have changed, or `'rows'` if the rows are others. A server's pages
 * may all have the ids 0 to 9, so a row that has another title counts as another row.
 *
 * `haveRecordsChanged` asks for more proof, and would miss a sort or a page turn within the same `data`.
 * Here a wrong `'rows'`, as for a renamed row, costs only one check of the widths.
 */
export function compareValues(old: Values, fresh: Values, titleId?: string): string[] | 'rows' {
  if (old === fresh) return []
  if (old.rows.length !== fresh.rows.length) return 'rows'
  if (fresh.rows.length > MAX_ROWS) return fresh.columns.map(toId)
  const oldIndexes = fresh.columns.map(({ id }) => old.columns.findIndex((it) => it.id === id))
  const changed = new Set<string>()
  for (const [rowId, values] of fresh.byRow) {
    const before = old.byRow.get(rowId)
    if (!before) return 'rows'
    for (const [i, { id }] of fresh.columns.entries()) {
      if (Object.is(values[i], before[oldIndexes[i]!])) continue
      if (id === titleId && Object(values[i]) !== values[i]) return 'rows'
      changed.add(id)
    }
  }
  return [...changed]
}
