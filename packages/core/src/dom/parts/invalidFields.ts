import { ancestors, FIELD, findOwn, FOCUSABLE, KEPT } from '../grid/markers'
import type { PageStyles } from '../styles/createStyles'

/** Form libraries validate after the `submit` event, some of them on a server. */
const VALIDATION_DELAYS_MS = [0, 100, 600]

/**
 * Lets a field in a closed row take focus, from the browser's validation or from a script. Its row
 * is shown until the next frame, and `carryFocus` opens it for good if focus does land there.
 * Returns a function for after each render.
 */
export function revealFields(
  container: HTMLElement,
  styles: PageStyles,
  signal: AbortSignal,
): () => void {
  const revealed = new Set<HTMLElement>()

  function reveal(field: Element): void {
    if (signal.aborted || !field.closest(KEPT)) return
    if (!revealed.size) {
      requestAnimationFrame(() => {
        revealed.clear()
        styles.set('reveal')
      })
    }
    for (const box of ancestors(field, container)) {
      // What the cell itself has hidden stays so.
      if (box.hidden && (box.matches(KEPT) || box.querySelector(KEPT))) revealed.add(box)
    }
    styles.set('reveal', [[...revealed], { display: 'revert' }])
  }

  // Nothing tells of a call to `focus()` on a hidden element, which is how libraries report an error.
  function focus(this: HTMLElement, options?: FocusOptions): void {
    reveal(this)
    HTMLElement.prototype.focus.call(this, options)
  }

  /** For libraries that mark an invalid field, and leave focus where it is. */
  function focusFirstError(form: Element): boolean {
    const error = form.querySelector('[aria-invalid=true],[role=alert]:not(:empty)')
    if (!error?.closest(KEPT) || !container.contains(error)) return false
    const field = error.matches(FOCUSABLE)
      ? (error as HTMLElement)
      : error.closest('[data-details-cell]')?.querySelector<HTMLElement>(FIELD)
    field?.focus()
    return true
  }

  async function onSubmit({ target }: Event): Promise<void> {
    for (const delay of container.querySelector(KEPT) ? VALIDATION_DELAYS_MS : []) {
      await new Promise((resolve) => setTimeout(resolve, delay))
      if (signal.aborted || focusFirstError(target as Element)) return
    }
  }

  const options = { capture: true, signal }
  container.addEventListener('invalid', ({ target }) => reveal(target as Element), options)
  container.getRootNode().addEventListener('submit', (event) => void onSubmit(event), options)

  return () => {
    for (const control of findOwn(container, `${KEPT} :is(${FOCUSABLE})`)) control.focus = focus
  }
}
