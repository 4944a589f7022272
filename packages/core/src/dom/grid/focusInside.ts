import { findAll, FOCUSABLE } from './markers'

/** Unlike `:focus`, this holds while the window is in the background. */
export const hasFocus = (element: Element | undefined): boolean =>
  !!element && element === (element.getRootNode() as Document).activeElement

function takesFocus(element: HTMLElement | undefined): boolean {
  element?.focus({ preventScroll: true })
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
