import { FIELD, findAll, FOCUSABLE, UNSEEN } from './markers'

/** Unlike `:focus`, this holds while the window is in the background. */
export const hasFocus = (element: Element | undefined): boolean =>
  !!element && element === (element.getRootNode() as Document).activeElement

/** Inputs that are pressed or dragged, as a button is, and so have no caret and no picker. */
const BUTTON_TYPES = ['checkbox', 'radio', 'range', 'button', 'submit', 'reset', 'image']

const takesCaret = (element: Element): boolean =>
  element.matches(`${FIELD},iframe`) && !BUTTON_TYPES.includes((element as HTMLInputElement).type)

/** The focused element, if it has a caret or may have a picker open, as a file input or a select may. */
export function findCaret(container: HTMLElement): Element | undefined {
  const { activeElement } = container.getRootNode() as Document
  let inner = activeElement
  while (inner?.shadowRoot?.activeElement) inner = inner.shadowRoot.activeElement
  return inner && takesCaret(inner) ? activeElement! : undefined
}

function takesFocus(element: HTMLElement | undefined): boolean {
  // A hidden field would answer by opening its row.
  if (!element?.closest(UNSEEN)) element?.focus({ preventScroll: true })
  return hasFocus(element)
}

/**
 * Focuses a box's nth control, else its first button or link, else the box itself. A text field is no
 * stand-in: it would bring up a phone's keyboard, and hold its column.
 */
export function focusInside(box: HTMLElement, index = -1): HTMLElement {
  const controls = findAll(box, FOCUSABLE)
  const focused = [controls[index], box, ...controls.filter((it) => !takesCaret(it))].find(
    takesFocus,
  )
  if (focused) return focused

  box.tabIndex = -1
  box.addEventListener('blur', () => hasFocus(box) || box.removeAttribute('tabindex'))
  takesFocus(box)
  return box
}
