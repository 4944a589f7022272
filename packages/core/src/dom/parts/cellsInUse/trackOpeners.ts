import { findCaret } from '../../grid/focusInside'
import { watchPopups } from './watchPopups'

/** Knows which cells have opened a dialog or a menu. */
export interface Openers {
  /** The user acts on `target`. Of the cells other than `box`, those with nothing open are forgotten. */
  leaveOthers: (target: Element, box: HTMLElement | undefined) => void
  /** The user works in this cell, so a popup that appears from now on is its own. */
  enter: (box: HTMLElement, container: HTMLElement) => void
  /** The cells whose popup is in sight. */
  find: () => HTMLElement[]
  /** Whether a popup has opened or closed since `find` was last called. */
  haveChanged: () => boolean
}

export function trackOpeners(): Openers {
  const isOpenByCell = new Map<HTMLElement, ReturnType<typeof watchPopups>>()
  let found: HTMLElement[] = []

  // The cell with the caret stays anyway, and looking for its popups on every key would be slow.
  const search = (): HTMLElement[] =>
    [...isOpenByCell]
      .filter(([box, isOpen]) => !box.contains(findCaret(box) ?? null) && isOpen())
      .map(([box]) => box)

  return {
    leaveOthers(target, box) {
      for (const [other, isOpen] of isOpenByCell) {
        if (other !== box && !isOpen(target)) isOpenByCell.delete(other)
      }
    },

    enter(box, container) {
      if (!isOpenByCell.has(box)) isOpenByCell.set(box, watchPopups(container))
    },

    find: () => (found = search()),
    haveChanged: () => search().length !== found.length,
  }
}
