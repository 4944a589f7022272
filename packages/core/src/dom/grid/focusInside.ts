import { FIELD, findAll, FOCUSABLE, UNSEEN } from './markers'

/** Unlike `:focus`, this holds while the window is in the background. */
export const hasFocus = (element: Element | undefined): boolean =>
  !!element && element === (element.getRootNode() as Document).activeElement

/** Inputs that are pressed or dragged, as a button is, and so have no caret and no picker. */
const BUTTON_TYPES = ['checkbox', 'radio', 'range', 'button', 'submit', 'reset', 'image']

/** The focused element, if it has a caret or may have a picker open, as a file input or a select may. */
export function findCaret(container: HTMLElement): Element | undefined {
  const { activeElement } = container.getRootNode() as Document
  let inner = activeElement
  while (inner?.shadowRoot?.activeElement) inner = inner.shadowRoot.activeElement
  const isField =
    inner?.matches(`${FIELD},iframe`) && !BUTTON_TYPES.includes((inner as HTMLInputElement).type)
  return isField ? activeElement! : undefined
}

function takesFocus(element: HTMLElement | undefined): boolean {
  // A hidden field would answer by opening its row.
  if (!element?.closest(UNSEEN)) element?.focus({ preventScroll: true })
  return hasFocus(element)
}

/** Focuses a box's nth control, else its first that takes focus, else the box itself. */
export function focusInside(box: HTMLElement, index = 0): HTMLElement {
  const controls = findAll(box, FOCUSABLE)
  const focused = [controls[index], box, ...controls].find(takesFocus)
  if (focused) return focused

  box.tabIndex = -1
  box.addEventListener('blur', () => hasFocus(box) || box.removeAttribute('tabindex'))
  takesFocus(box)
  return box
}
