import type { HostColumn, HostColumnDef, HostOptions, HostTable } from './types/host'
import { warnOnce } from './warnOnce'

/** Whether a value is allowed for a column key or an option. Most of them are sizes. */
function isValid(key: string, value: unknown): boolean {
  if (key === 'collapse') return /^(auto|never|always)$/.test(value as string)
  if (key === 'detailsMode') return /^(multiple|single|always)$/.test(value as string)
  if (key === 'detailsLabel') return typeof value === 'string'
  if (key === 'detailsCell') return true
  if (/^(enable|fill|auto)|Together/.test(key)) return typeof value === 'boolean'
  return typeof value === 'number' && value >= (key === 'responsivePriority' ? -Infinity : 0)
}

function describeValid(key: string): string {
  if (key === 'collapse') return "'auto', 'never' or 'always'"
  if (key === 'detailsMode') return "'multiple', 'single' or 'always'"
  if (key === 'detailsLabel') return 'a string'
  if (isValid(key, true)) return 'true or false'
  return isValid(key, -1) ? 'a number' : 'a number, 0 or more'
}

/** The value if it is allowed for the key. If not, a warning and `undefined`. */
export function checked<T>(
  table: HostTable,
  key: string,
  value: T,
  column?: HostColumn,
): NonNullable<T> | undefined {
  if (value == null) return
  if (isValid(key, value)) return value
  if (process.env.NODE_ENV !== 'production') {
    const shown = typeof value === 'string' ? `"${value}"` : String(value)
    const owner = column ? ` of column "${column.id}"` : ''
    warnOnce(table, `${key}${owner} must be ${describeValid(key)}, so ${shown} is ignored.`)
  }
}

/** A table option, if it is set to an allowed value. */
export function readOption<K extends keyof HostOptions>(
  table: HostTable,
  key: K,
): HostOptions[K] | undefined {
  return checked(table, key, table.options[key])
}

/** A column key, from the column or else from the nearest group that sets it. */
export function readColumnKey<K extends keyof HostColumnDef>(
  table: HostTable,
  column: HostColumn | undefined,
  key: K,
): HostColumnDef[K] | undefined {
  return (
    column &&
    (checked(table, key, column.columnDef[key], column) ?? readColumnKey(table, column.parent, key))
  )
}
