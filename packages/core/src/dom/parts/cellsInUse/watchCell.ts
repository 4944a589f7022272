import { OWN_VALUE, readCellMarkup } from './readCellMarkup'
import type { Watcher } from './readOwnValue'

/** Tells whether a cell's markup is not as it was before the user worked in it. */
export function watchCell(box: HTMLElement, markupOnArrival?: string): Watcher {
  /** The markups that have nothing to lose, such as with the pointer over the cell and without. */
  let clean = [markupOnArrival]
  /** As last compared. Unset while the data has taken all that the user did. */
  let last: { markup: string; value: string } | undefined

  return (readOwn, action) => {
    if (!last && !action) return false
    const value = readOwn(box).text
    const markup = readCellMarkup(box, value)
    // A new price beside a pressed star only replaces the old price. It has not taken the star.
    const isOnlyReprinted = markup === last?.markup && markup.includes(OWN_VALUE)
    if (last && value !== last.value && !isOnlyReprinted) {
      // Those that print the value are as true of the new one, such as an editor's when it is closed.
      clean = clean.filter((it) => it?.includes(OWN_VALUE))
      last = undefined
    }
    if (action && !last && !clean.includes(markup)) clean.push(markup)
    // What is drawn on a canvas shows in no markup.
    if ((action?.target as Element)?.tagName === 'CANVAS') clean = []
    if (action || last) last = { markup, value }
    return !!last && !clean.includes(markup)
  }
}
