import { FIELD, TOGGLE } from '../grid/markers'
import { listen } from './listen'

/** Tells the user's edits from live values: an edit is a change of values that follows an action. */
export interface Edits {
  /**
   * Listens to the whole page, since an edit may be made in a dialog, or undone from a toolbar. `onDone`
   * is called when the fit has yet to hear of an edit, and the user may have left its field.
   */
  watch: (document: Document, signal: AbortSignal, onDone: () => void) => void
  /** Whether the fit is to hear of one now. It waits while the user types, so that keys stay cheap. */
  take: (container: HTMLElement, hasNewValues: boolean) => boolean
}

const isTypingIn = (container: Element): boolean =>
  !!container.querySelector(`:is(${FIELD}):not(select,[type=checkbox],[type=radio]):focus`)

export function trackEdits(): Edits {
  let hasUserActed = false
  let isWaiting = false

  return {
    watch(document, signal, onDone) {
      listen(document, ['input', 'keydown', 'click'], signal, ({ target }) => {
        // On a form, a field named "closest" hides that method.
        hasUserActed ||= !(
          target instanceof Element && Element.prototype.closest.call(target, TOGGLE)
        )
      })
      listen(document, ['click', 'focusout'], signal, ({ type }) => {
        // A column that came back between a press and its release would take the click elsewhere.
        if (isWaiting && (type === 'click' || !document.documentElement.matches(':active')))
          onDone()
      })
    },

    take(container, hasNewValues) {
      if (hasNewValues) {
        isWaiting ||= hasUserActed
        hasUserActed = false
      }
      if (!isWaiting || isTypingIn(container)) return false
      isWaiting = false
      return true
    },
  }
}
