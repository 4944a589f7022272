import { TOGGLE } from '../grid/markers'

export interface ActionListener {
  /** The user has done something, so the next change of values is an edit and not a live value. */
  onAction: () => void
  /** They may have left a field, and hold no button down. */
  onPause: () => void
}

/** Listens to the whole page, since an edit may be made in a dialog, or undone from a toolbar. */
export function watchActions(
  document: Document,
  signal: AbortSignal,
  { onAction, onPause }: ActionListener,
): void {
  const listen = (type: string, listener: (event: Event) => void): void =>
    document.addEventListener(type, listener, { capture: true, passive: true, signal })

  for (const type of ['input', 'keydown', 'click']) {
    listen(type, ({ target }) => {
      // On a form, a field named "closest" hides that method.
      if (!(target instanceof Element && Element.prototype.closest.call(target, TOGGLE))) onAction()
    })
  }
  listen('click', onPause)
  // A column that came back between a press and its release would take the click elsewhere.
  listen('focusout', () => {
    if (!document.documentElement.matches(':active')) onPause()
  })
}
