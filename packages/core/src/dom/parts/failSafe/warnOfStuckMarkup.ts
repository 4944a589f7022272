// For development only: call it behind a `NODE_ENV` check, so that bundlers drop this file.
import type { HostTable } from '../../../model/types/host'
import { warnOnce } from '../../../model/warnOnce'
import type { Markup } from './readMarkup'

const MEMO_ADVICE =
  'If a row is memoized, render it from const row = useResponsiveRow(props.row) in React, or ' +
  'from computed(() => props.row.getVisibleCells()) and without v-memo in Vue.'

export function warnOfStuckMarkup(table: HostTable, before: Markup, after: Markup): void {
  const [row] = after.rows
  // Placeholders are often drawn by hand, and a body is often memoized for the length of a drag.
  const isDragging = after.layout.visible.some((column) => column.getIsResizing?.())
  if (!row?.row.textContent.trim() || !table.getRowModel().rows.length || isDragging) return

  const haveRowsChanged = row.html !== before.rows[0]?.html
  const hasHeaderChanged = before.header?.html !== after.header?.html
  const outcome = 'So the table is left whole.'
  if (hasHeaderChanged || !after.header) {
    warnOnce(
      table,
      `The columns changed, but rows kept their ${row.count} cells. ${outcome} Render ` +
        `row.getVisibleCells(), not row.getAllCells(). ${MEMO_ADVICE}`,
    )
  } else if (haveRowsChanged) {
    warnOnce(
      table,
      `The columns changed, but the header kept its ${after.header.count} cells. ${outcome} Render ` +
        'table.getHeaderGroups(), and pass that, not the table, to a header that is memoized.',
    )
  } else {
    warnOnce(
      table,
      `The columns changed, but the table did not render again. ${outcome} Call ` +
        'useResponsiveCollapse in the component that renders it, with no memo in between. In ' +
        'another framework, render on onStateChange (v8) or the store (v9), and if that takes ' +
        'longer than a microtask, pass observeContainer(table, element, { flush }). With ' +
        "shadcn-svelte's createSvelteTable, follow its recipe in docs/frameworks.md.",
    )
  }
}
