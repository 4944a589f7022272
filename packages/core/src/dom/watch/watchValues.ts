import type { Model } from '../../model/createModel'
import { readSafely } from '../../model/readSafely'
import type { HostColumn, HostRow } from '../../model/types/host'

/** More rows than this are not all rendered, and are not worth comparing. */
const MAX_ROWS = 2000

export interface ValueChanges {
  /** Whether the rows show other records, and not just other values of the same ones. */
  areRowsNew: boolean
  /** See `Changes` for these two. */
  newValues: string[]
  notShrunk: string[]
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

const isObject = (value: unknown): boolean => Object(value) === value

/** Digits are all about as wide as one another. */
const toPattern = (value: unknown): string => String(value ?? '').replace(/\d/g, '0')

/** Whether all the values that have gone are text with its like still there, or half as long as another. */
function hasKeptLongest(old: unknown[], fresh: unknown[]): boolean {
  if ([...old, ...fresh].some(isObject)) return false
  const patterns = new Set([...new Set(fresh)].map(toPattern))
  const longest = Math.max(...[...patterns].map(({ length }) => length))
  return old
    .filter((value, i) => value !== fresh[i])
    .map(toPattern)
    .every((pattern) => patterns.has(pattern) || pattern.length < longest / 2)
}

/** A server's pages may all have the ids 0 to 9, so a row is known by its title too. */
function haveSameRows(old: Values, fresh: Values, titleId = ''): boolean {
  if (old.rows.length !== fresh.rows.length) return false
  if (old.rows.length > MAX_ROWS) return true
  const readTitle = ({ byColumn }: Values, i: number): unknown => {
    const title = byColumn.get(titleId)?.[i]
    return isObject(title) ? undefined : title
  }
  const oldTitles = new Map(old.rows.map(({ id }, i) => [id, readTitle(old, i)]))
  return fresh.rows.every(
    ({ id }, i) => oldTitles.has(id) && Object.is(oldTitles.get(id), readTitle(fresh, i)),
  )
}

interface Values {
  rows: HostRow[]
  byColumn: Map<string, unknown[]>
}

/** Returns a function that tells how the rows have changed since it was last called. */
export function watchValues(model: Model): () => ValueChanges {
  let last: Values = { rows: [], byColumn: new Map() }

  return () => {
    const { rows } = model.table.getRowModel()
    if (rows === last.rows) return { areRowsNew: false, newValues: [], notShrunk: [] }
    const { visible, collapsed, titleId } = model.getLayout()
    const before = last
    const compared = rows.length > MAX_ROWS ? [] : visible
    last = {
      rows,
      byColumn: new Map(compared.map((it) => [it.id, rows.map((row) => readValue(it, row))])),
    }

    const areRowsNew = !haveSameRows(before, last, titleId)
    const changed = visible
      .map((column) => ({
        column,
        old: before.byColumn.get(column.id),
        fresh: last.byColumn.get(column.id),
      }))
      .filter(
        // In other records, cells may differ by more than their values.
        ({ old, fresh }) => areRowsNew || !old || old.some((it, i) => !Object.is(it, fresh?.[i])),
      )
    const notShrunk = changed.filter(
      ({ column, old, fresh }) =>
        collapsed.includes(column) && old && fresh && hasKeptLongest(old, fresh),
    )
    const toIds = (list: typeof changed): string[] => list.map(({ column }) => column.id)
    return { areRowsNew, newValues: toIds(changed), notShrunk: toIds(notShrunk) }
  }
}
