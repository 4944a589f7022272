import { findCaret } from '../../grid/focusInside'
import { watchPopups } from './watchPopups'

/** Knows which cells have opened a dialog or a menu. */
export interface Openers {
  /** The user acts on `target`. Of the cells other than `box`, those with nothing open are forgotten. */
  leaveOthers: (target: Element, box: HTMLElement | undefined) => void
  /** The user works in this cell, so a popup that appears from now on is its own. */
  enter: (box: HTMLElement, container: HTMLElement) => void
  /** Whether any cell may have opened one. */
  getHasAny: () => boolean
  /** Looks through the whole page, which is slow. */
  search: () => void
  /** By cell: the popup that it had in sight at the last search. */
  popups: ReadonlyMap<HTMLElement, HTMLElement>
}

export function trackOpeners(): Openers {
  const finders = new Map<HTMLElement, ReturnType<typeof watchPopups>>()
  const popups = new Map<HTMLElement, HTMLElement>()

  function note(box: HTMLElement, popup: HTMLElement | undefined): void {
    if (popup) popups.set(box, popup)
    else popups.delete(box)
  }

  return {
    popups,
    getHasAny: () => finders.size > 0,

    leaveOthers(target, box) {
      for (const [other, findPopup] of finders) {
        if (other === box) continue
        note(other, findPopup(target))
        if (!popups.has(other)) finders.delete(other)
      }
    },

    enter(box, container) {
      if (!finders.has(box)) finders.set(box, watchPopups(container))
    },

    search() {
      for (const [box, findPopup] of finders) {
        // The cell with the caret stays anyway, and looking for its popups on every key would be slow.
        const mayHavePopup = box.isConnected && !box.contains(findCaret(box) ?? null)
        note(box, mayHavePopup ? findPopup() : undefined)
      }
    },
  }
}
