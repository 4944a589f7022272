import { isShown } from '../../grid/box'
import { FIELD, findAll, FOCUSABLE, PANEL } from '../../grid/markers'

const POPUP = 'dialog,[popover],[role=dialog],[role=alertdialog],[role=menu],[role=listbox]'

export const isInSight = (box: HTMLElement): boolean =>
  isShown(box) && getComputedStyle(box).visibility === 'visible'

/** Where a cell may put a popup: the document, and the shadow root that the table may be in. */
export const findRoots = (container: HTMLElement): ParentNode[] => [
  ...new Set([container.ownerDocument, container.getRootNode() as ParentNode]),
]

/**
 * Finds a dialog or a menu that has appeared since this call and is in sight. One with no role is
 * known by a new control in another child of `body` than the table's, or a new field that has focus
 * or is the `target` of an action.
 */
export function watchPopups(container: HTMLElement): (target?: Element) => HTMLElement | undefined {
  const find = (): HTMLElement[] =>
    findRoots(container).flatMap((root) =>
      findAll(root, `:is(${POPUP}):not(${PANEL}),:is(${FOCUSABLE}):not([data-collapse] *)`),
    )
  const old = new Set(find().filter((it) => !it.matches(POPUP) || isInSight(it)))
  const isPopup = (it: HTMLElement, target?: Element): boolean =>
    it.matches(`${POPUP},:is(${FIELD})${it === target ? '' : ':focus'}`) ||
    it.closest('body>*') !== container.closest('body>*')
  return (target) => find().find((it) => !old.has(it) && isPopup(it, target) && isInSight(it))
}
