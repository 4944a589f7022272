import type { HostColumn, HostColumnDef, HostTable } from './types/host'

interface Defaults {
  options: { defaultColumn?: HostColumnDef }
  /** In v8. */
  _getDefaultColumnDef?: () => HostColumnDef
  /** In v9. */
  getDefaultColumnDef?: () => HostColumnDef
}

/** Whether the app renders a column's header. One with no `header` gets TanStack's, which gives its key. */
export function hasHeaderRenderer(
  table: HostTable,
  { columnDef: { header } }: HostColumn,
): boolean {
  if (!header || typeof header === 'string') return false
  const host = table as Defaults
  const fallback = (host._getDefaultColumnDef?.() ?? host.getDefaultColumnDef?.())?.header
  // With an inline `defaultColumn`, the columns hold an earlier copy of the same function.
  return !!host.options.defaultColumn?.header || `${header}` !== `${fallback}`
}
