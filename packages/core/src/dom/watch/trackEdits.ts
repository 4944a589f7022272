import { FIELD } from '../grid/markers'

/** Tells the user's edits from live values: an edit is a change of values that follows an action. */
export interface Edits {
  noteAction: () => void
  /** Whether there has been an edit that the fit has yet to hear of. */
  getIsWaiting: () => boolean
  /** Whether the fit is to hear of one now. It waits while the user types, so that keys stay cheap. */
  take: (container: HTMLElement, hasNewValues: boolean) => boolean
}

const isTypingIn = (container: Element): boolean =>
  !!container.querySelector(`:is(${FIELD}):not(select,[type=checkbox],[type=radio]):focus`)

export function trackEdits(): Edits {
  let hasUserActed = false
  let isWaiting = false

  return {
    noteAction() {
      hasUserActed = true
    },

    getIsWaiting: () => isWaiting,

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
