const TOO_OLD =
  'Responsive Collapse needs @nuxt/ui 4 or later. The installed UTable takes no table features.'

/** Version 2's table is not a TanStack table. Only it has this prop. */
export function checkVersion(UTable: { props?: object }): void {
  if (UTable.props && 'sortAscIcon' in UTable.props) throw new Error(TOO_OLD)
}

/** A `UTable` that drops `_features` never hands us its table. */
export function checkTable(table: object | undefined): void {
  if (!table) throw new Error(TOO_OLD)
}
