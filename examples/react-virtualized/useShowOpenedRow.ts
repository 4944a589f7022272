import { useEffect, useRef, type RefObject } from 'react'

/** Scrolls a row's details into view as it opens. At the foot of the list they would open unseen. */
export function useShowOpenedRow(
  scroller: RefObject<HTMLElement | null>,
  openIndexes: number[],
): void {
  const wereOpen = useRef(openIndexes)
  useEffect(() => {
    const opened = openIndexes.find((index) => !wereOpen.current.includes(index))
    wereOpen.current = openIndexes
    if (opened === undefined) return
    scroller.current
      ?.querySelector(`[data-index="${opened}"]`)
      ?.scrollIntoView({ block: 'nearest' })
  }, [scroller, openIndexes])
}
