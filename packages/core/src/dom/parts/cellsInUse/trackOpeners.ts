import { findCaret } from '../../grid/focusInside'
import { watchPopups } from './watchPopups'

/** Knows which cells have opened a dialog or a menu. */
export interface Openers {
  /**
   * The user acts on `target`, in the cell `box` or in none. A popup that appears from now on is that
   * cell's. Of the other cells, those with nothing open are forgotten.
   */
  noteAction: (container: HTMLElement, target: Element, box: HTMLElement | undefined) => void
  /** Looks through the whole page, which is slow. While no popup is open, only if `mayMove` says so. */
  search: (mayMove: () => boolean) => void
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

    noteAction(container, target, box) {
      for (const [other, findPopup] of finders) {
        if (other === box) continue
        note(other, findPopup(target))
        if (!popups.has(other)) finders.delete(other)
      }
      if (box && !finders.has(box)) finders.set(box, watchPopups(container))
    },

    search(mayMove) {
      if (!finders.size || !(popups.size || mayMove())) return
      for (const [box, findPopup] of finders) {
        // The cell with the caret stays anyway, and looking for its popups on every key would be slow.
        const mayHavePopup = box.isConnected && !box.contains(findCaret(box) ?? null)
        note(box, mayHavePopup ? findPopup() : undefined)
      }
    },
  }
}
