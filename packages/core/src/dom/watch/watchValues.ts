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

/** Digits are all about as wide as one another. */
const toShape = (value: unknown): string => `${value ?? ''}`.replace(/\d/g, '0')

/** Whether all the values that have gone are text with its like still there, or half as long as another. */
function hasKeptLongest(old: unknown[], fresh: unknown[]): boolean {
  if ([...old, ...fresh].some((value) => Object(value) === value)) return false
  const shapes = new Set([...new Set(fresh)].map(toShape))
  const longest = Math.max(...[...shapes].map(({ length }) => length))
  return old
    .filter((value, i) => value !== fresh[i])
    .map(toShape)
    .every((shape) => shapes.has(shape) || shape.length < longest / 2)
}

/** Returns a function that gives the columns whose values have changed since it was last called. */
export function watchValues(model: Model): () => { newValues: string[]; notShrunk: string[] } {
  let lastRows: HostRow[] | undefined
  let lastValues = new Map<string, unknown[]>()

  return () => {
    const { rows } = model.table.getRowModel()
    if (rows === lastRows) return { newValues: [], notShrunk: [] }
    const { visible, collapsed, titleId } = model.getLayout()
    const before = lastValues
    lastRows = rows
    lastValues = new Map(
      (rows.length > MAX_ROWS ? [] : visible).map((column) => [
        column.id,
        rows.map((row) => readValue(column, row)),
      ]),
    )
    const changed = visible.filter(({ id }) => {
      const [old, fresh] = [before.get(id), lastValues.get(id)]
      return !old || old.length !== fresh?.length || old.some((it, i) => !Object.is(it, fresh[i]))
    })
    // In other records, cells may differ by more than their values.
    const areSameRecords = !changed.some(({ id }) => id === titleId)
    const notShrunk = (areSameRecords ? changed : []).filter((column) => {
      const [old, fresh] = [before.get(column.id), lastValues.get(column.id)]
      return collapsed.includes(column) && old && fresh && hasKeptLongest(old, fresh)
    })
    return { newValues: changed.map(({ id }) => id), notShrunk: notShrunk.map(({ id }) => id) }
  }
}
