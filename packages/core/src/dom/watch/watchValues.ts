import type { Model } from '../../model/createModel'
import type { HostColumn, HostRow } from '../../model/types/host'

/** More rows than this are not all rendered, and are not worth comparing. */
const MAX_ROWS = 2000

/** A column with no accessor may show anything of its record. */
function readValue({ accessorFn, id, columnDef }: HostColumn, row: HostRow): unknown {
  if (columnDef.isDetailsToggle) return undefined
  if (!accessorFn) return row.original
  // `getValue` is several times slower, and only a group's row needs it.
  const value = row.groupingColumnId ? row.getValue(id) : accessorFn(row.original, row.index)
  return value instanceof Date ? value.getTime() : value
}

/** Returns a function that gives the columns whose values have changed since it was last called. */
export function watchValues(model: Model): () => string[] {
  let lastRows: HostRow[] | undefined
  let lastValues = new Map<string, unknown[]>()

  return () => {
    const { rows } = model.table.getRowModel()
    if (rows === lastRows) return []
    const { visible } = model.getLayout()
    const before = lastValues
    lastRows = rows
    lastValues = new Map(
      (rows.length > MAX_ROWS ? [] : visible).map((column) => [
        column.id,
        rows.map((row) => readValue(column, row)),
      ]),
    )
    return visible
      .map(({ id }) => id)
      .filter((id) => {
        const [old, fresh] = [before.get(id), lastValues.get(id)]
        return !old || old.length !== fresh?.length || old.some((it, i) => !Object.is(it, fresh[i]))
      })
  }
}
