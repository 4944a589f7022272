import { isShown } from '../../grid/box'
import { FIELD, findAll, FOCUSABLE, PANEL } from '../../grid/markers'

const POPUP = 'dialog,[popover],[role=dialog],[role=alertdialog],[role=menu],[role=listbox]'

const isInSight = (box: HTMLElement): boolean =>
  isShown(box) && getComputedStyle(box).visibility === 'visible'

/**
 * Tells whether a dialog or a menu that has appeared since this call is in sight. One with no role is
 * known by a new control in another child of `body` than the table's, or a new field that has focus.
 */
export function watchPopups(container: HTMLElement): () => boolean {
  const find = (): HTMLElement[] =>
    findAll(
      container.ownerDocument,
      `:is(${POPUP}):not(${PANEL}),:is(${FOCUSABLE}):not([data-collapse] *)`,
    )
  const old = new Set(find().filter((it) => !it.matches(POPUP) || isInSight(it)))
  const isPopup = (it: HTMLElement): boolean =>
    it.matches(`${POPUP},:is(${FIELD}):focus`) ||
    it.closest('body>*') !== container.closest('body>*')
  return () => find().some((it) => !old.has(it) && isPopup(it) && isInSight(it))
}
