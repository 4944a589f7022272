import type { CellSpot } from '../../grid/locateCell'
import { readLook } from './readLook'
import { findNewValues, type Source } from './readSource'

/** A cell that the user has worked on, and what has come of it. */
export interface Operation {
  spot: CellSpot
  /** As they were when last compared. */
  look: string[]
  source: Source
  /** By trait: how many more of it the user has caused the cell to have. Fewer count below zero. */
  difference: Map<string, number>
  /** The values that have reached the table since the user's last action, if any have. */
  saved?: unknown[]
  /** Whether an action has itself taken something away. Moving the pointer off may do so too. */
  hasRemoved?: boolean
  /** What it has opened elsewhere in the page. */
  popups: Set<HTMLElement>
  /** Until when a change is its doing, if none has come of it before. */
  expires: number
}

/** Live data would add to them for ever. */
const MAX_SAVED = 20

export const beginOperation = (spot: CellSpot, source: Source): Operation => ({
  spot,
  source,
  look: readLook(spot.box),
  difference: new Map(),
  popups: new Set(),
  expires: 0,
})

/**
 * Takes in what has changed in a cell. That is the user's doing from their action until the table has
 * other data for the cell. From then on it is the table's, and can only undo what the user did.
 */
export function compare(operation: Operation, source: Source, isJustActed: boolean): void {
  const { spot, difference } = operation
  const look = readLook(spot.box)
  const changes = new Map<string, number>()
  for (const trait of look) changes.set(trait, (changes.get(trait) ?? 0) + 1)
  for (const trait of operation.look) changes.set(trait, (changes.get(trait) ?? 0) - 1)
  const newValues = findNewValues(operation.source, source)
  if (newValues.length)
    operation.saved = [...(operation.saved ?? []), ...newValues].slice(-MAX_SAVED)
  Object.assign(operation, { look, source })

  for (const [trait, change] of changes) {
    const old = difference.get(trait) ?? 0
    if (!change) continue
    if (operation.saved) {
      operation.hasRemoved = false
      if (old * change < 0)
        difference.set(trait, old < 0 ? Math.min(0, old + change) : Math.max(0, old + change))
    } else {
      operation.hasRemoved ||= isJustActed && change < 0
      difference.set(trait, old + change)
    }
  }
  // A cell may show a value ahead of the data. A header shows nothing that new state does not settle.
  const isSettled = (trait: string): boolean =>
    spot.place === 'header' || newValues.some((value) => `${value}` === trait.trim())
  for (const trait of newValues.length ? difference.keys() : []) {
    if (!isSettled(trait)) continue
    difference.delete(trait)
    operation.hasRemoved = false
  }
}

/** Whether a cell differs from how it was before the user worked on it. */
export const isChanged = ({ difference, hasRemoved }: Operation): boolean =>
  [...difference.values()].some((count) => count > 0 || (hasRemoved && count < 0))
