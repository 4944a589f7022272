import { findAll, FOCUSABLE } from '../../grid/markers'

const POPUP = 'dialog,[popover],[role=dialog],[role=alertdialog],[role=menu],[role=listbox]'

const isVisible = (box: HTMLElement): boolean =>
  box.getClientRects().length > 0 && getComputedStyle(box).visibility === 'visible'

/** A portal that has no role counts for as long as it shows a control. */
export const isOpen = (box: HTMLElement): boolean =>
  box.isConnected &&
  (box.matches(POPUP)
    ? [box]
    : [box, ...findAll(box, FOCUSABLE)].filter((it) => it.matches(FOCUSABLE))
  ).some(isVisible)

/** The dialogs and menus that are open in a page, and the portals that may hold one. */
export const findPopups = ({ ownerDocument }: HTMLElement): HTMLElement[] => [
  ...findAll(ownerDocument, POPUP).filter(isOpen),
  ...findAll(ownerDocument, 'body>*').filter((box) => !box.matches(POPUP)),
]
