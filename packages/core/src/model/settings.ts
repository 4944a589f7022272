import type { HostColumn, HostColumnDef, HostOptions, HostTable } from './types/host'
import { warnOnce } from './warnOnce'

/** The values that a setting allows: those of a type, or those in a list. */
type Allowed =
  'boolean' | 'string' | 'number' | 'object' | 'function' | 'size' | 'anything' | readonly string[]

const ALLOWED = {
  autoResetDetailsExpanded: 'boolean',
  collapse: ['auto', 'never', 'always'],
  collapseBelow: 'size',
  collapseInto: 'string',
  collapseTogether: 'boolean',
  containerWidth: 'size',
  detailsCell: 'anything',
  detailsLabel: 'string',
  detailsMode: ['multiple', 'single', 'always'],
  detailsProps: 'object',
  enableCollapseStyles: 'boolean',
  enableDetails: 'boolean',
  enableRemount: 'boolean',
  enableResponsiveCollapse: 'boolean',
  fillContainer: 'boolean',
  getRowCanExpandDetails: 'function',
  hideDetailsLabel: 'boolean',
  initialContainerWidth: 'size',
  keepMounted: 'boolean',
  maxVisibleColumns: 'size',
  responsivePriority: 'number',
  responsiveWidth: 'size',
  showSortedColumn: 'boolean',
  stackBelow: 'size',
  wrapLines: 'size',
  wrapWidth: 'size',
} satisfies Partial<Record<keyof HostOptions | keyof HostColumnDef, Allowed>>

type Setting = keyof typeof ALLOWED

function isAllowed(allowed: Allowed, value: unknown): boolean {
  if (typeof allowed === 'object') return allowed.includes(value as string)
  if (allowed === 'size') return typeof value === 'number' && value >= 0
  return allowed === 'anything' || (typeof value === allowed && !Number.isNaN(value))
}

function describe(allowed: Allowed): string {
  if (allowed === 'boolean') return 'true or false'
  if (allowed === 'size') return 'a number, 0 or more'
  if (allowed === 'object') return 'an object'
  if (typeof allowed === 'string') return `a ${allowed}`
  const quoted = allowed.map((value) => `'${value}'`)
  return `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`
}

/** The value if it is allowed for the key. If not, a warning and `undefined`. */
export function checked<T>(
  table: HostTable,
  key: Setting,
  value: T,
  column?: HostColumn,
): NonNullable<T> | undefined {
  if (value == null) return
  if (isAllowed(ALLOWED[key], value)) return value
  if (process.env.NODE_ENV !== 'production') {
    const shown = typeof value === 'string' ? `"${value}"` : String(value)
    const owner = column ? ` of column "${column.id}"` : ''
    warnOnce(table, `${key}${owner} must be ${describe(ALLOWED[key])}, so ${shown} is ignored.`)
  }
}

/** A table option, if it is set to an allowed value. */
export function readOption<K extends Setting & keyof HostOptions>(
  table: HostTable,
  key: K,
): HostOptions[K] | undefined {
  return checked(table, key, table.options[key])
}

/** A column key, from the column or else from the nearest group that sets it. */
export function readColumnKey<K extends Setting & keyof HostColumnDef>(
  table: HostTable,
  column: HostColumn | undefined,
  key: K,
): HostColumnDef[K] | undefined {
  return (
    column &&
    (checked(table, key, column.columnDef[key], column) ?? readColumnKey(table, column.parent, key))
  )
}

export const isEnabled = (table: HostTable): boolean =>
  readOption(table, 'enableResponsiveCollapse') ?? true
