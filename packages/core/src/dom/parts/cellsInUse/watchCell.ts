import { maskValue, OWN_VALUE, readCellMarkup } from './readCellMarkup'
import type { OwnValue, Watcher } from './readOwnValue'

/** A cell at one moment. */
export interface Reading {
  markup: string
  own: OwnValue
}

/** Tells whether a cell's markup is not as it was before the user worked in it. */
export function watchCell(box: HTMLElement, onArrival?: Reading): Watcher {
  /** The readings that have nothing to lose, such as with the pointer over the cell and without. */
  let clean = onArrival ? [onArrival] : []
  /** As last compared. Unset while the data has taken all that the user did. */
  let last: Reading | undefined

  return (readOwn, action) => {
    if (!last && !action) return false
    const now = { markup: readCellMarkup(box), own: readOwn(box) }
    const mask = ({ markup, own }: Reading): string => maskValue(markup, own.inRowOf(now.own).text)
    const markup = mask(now)
    // A select lists every value, so with a new one only its unmasked markup is the same.
    const isClean = (): boolean =>
      clean.some((it) => it.markup === now.markup || mask(it) === markup)

    const before = last?.own.inRowOf(now.own)
    // A new price beside a pressed star only replaces the old price. It has not taken the star.
    const mayBeOnlyReprinted =
      last && markup.includes(OWN_VALUE) && (!last.own.isKnown || mask(last) === markup)
    if (before?.isKnown && before.text !== now.own.text && !mayBeOnlyReprinted) {
      // Those that print the value are as true of the new one, such as an editor's when it is closed.
      clean = clean.filter((it) => mask(it).includes(OWN_VALUE))
      last = undefined
    }
    if (action && !last && !isClean()) clean.push(now)
    // What is drawn on a canvas shows in no markup.
    if ((action?.target as Element)?.tagName === 'CANVAS') clean = []
    // Until the row is known, the last action's reading is kept. A checkbox is saved before its `input`.
    if (last ? now.own.isKnown || (action && action.type !== 'input') : action) last = now
    return !!last && !isClean()
  }
}
