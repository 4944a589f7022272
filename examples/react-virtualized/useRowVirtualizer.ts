import {
  defaultRangeExtractor,
  useVirtualizer,
  type Range,
  type Virtualizer,
} from '@tanstack/react-virtual'
import { useCallback } from 'react'

export const ROW_COUNT = 100_000
/** The height that virtualTable.css gives a closed row. Taller ones are measured. */
const ROW_HEIGHT = 44

/** `focusedIndex` stays rendered out of view, or scrolling would drop focus to the page. */
export function useRowVirtualizer(
  getScrollElement: () => HTMLElement | null,
  focusedIndex: number | undefined,
): Virtualizer<HTMLElement, HTMLElement> {
  const rangeExtractor = useCallback(
    (range: Range): number[] => {
      const indexes = defaultRangeExtractor(range)
      if (focusedIndex === undefined || indexes.includes(focusedIndex)) return indexes
      return [...indexes, focusedIndex].sort((a, b) => a - b)
    },
    [focusedIndex],
  )
  // The sticky header needs no offset: it covers as much of the view as it adds to the list.
  return useVirtualizer({
    count: ROW_COUNT,
    estimateSize: () => ROW_HEIGHT,
    overscan: 8,
    getScrollElement,
    rangeExtractor,
  })
}
