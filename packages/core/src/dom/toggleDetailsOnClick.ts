import type { ResponsiveCollapseRow } from '../model/types/methods'
import { FOCUSABLE } from './grid/markers'

/**
 * For a row's click handler: toggles its details, unless the click was on a control or selected
 * text. Keep a toggle button in the row too, since a keyboard cannot click a row.
 *
 * @example
 * <tr onClick={(event) => toggleDetailsOnClick(row, event)}>
 */
export function toggleDetailsOnClick(
  row: ResponsiveCollapseRow<unknown>,
  event: Pick<Event, 'target' | 'currentTarget' | 'defaultPrevented'>,
): void {
  const rowElement = event.currentTarget as Element
  const target = event.target as Element
  const control = target.closest(`${FOCUSABLE},label`)
  const selection = rowElement.ownerDocument.getSelection()
  const isOtherJob =
    event.defaultPrevented ||
    // React bubbles clicks out of portals, such as a row's menu.
    !rowElement.contains(target) ||
    (control !== rowElement && rowElement.contains(control)) ||
    (selection?.type === 'Range' && rowElement.contains(selection.anchorNode))
  if (!isOtherJob && row.getCanExpandDetails()) row.toggleDetailsExpanded()
}
