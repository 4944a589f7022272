import { createMutationObserver } from '../../watch/listen'
import { findRoots, isInSight } from './watchPopups'

const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true }

/**
 * A cell is free once "Copied" has gone from it or its menu has closed, and no event tells of that.
 * Returns a function that watches just these cells, and the page only while there are popups.
 */
export function watchForRelease(
  container: HTMLElement,
  signal: AbortSignal,
  onChange: () => void,
): (cells: HTMLElement[], popups: HTMLElement[]) => void {
  let cells: HTMLElement[]
  let popups: HTMLElement[]
  const observer = createMutationObserver(container, signal, (records) => {
    const isInCell = records.some(({ target }) => cells.some((box) => box.contains(target)))
    if (isInCell || !popups.every(isInSight)) onChange()
  })

  return (nextCells, nextPopups) => {
    cells = nextCells
    popups = nextPopups
    observer.disconnect()
    for (const node of popups.length ? findRoots(container) : cells)
      observer.observe(node, EVERYTHING)
  }
}
