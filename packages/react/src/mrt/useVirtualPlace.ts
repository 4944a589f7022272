import { useRef, type RefObject } from 'react'
import { useCommitEffect } from '../useCommitEffect'

/** For the virtualizer: a row and its details are one item, so indexes stay as the app knows them. */
export function measureDetails(row: Element): number {
  const next = row.nextElementSibling
  return next?.hasAttribute('data-details-row') ? next.getBoundingClientRect().height : 0
}

/** Virtual rows are positioned one by one. This keeps open details directly under theirs. */
export function useVirtualPlace(
  isActive: boolean,
  rowRef: RefObject<HTMLElement | null>,
  detailsRef: RefObject<HTMLElement | null>,
  remeasure: () => void,
): void {
  const place = useRef<() => void>(undefined)

  useCommitEffect(() => {
    const [row, details] = [rowRef.current, detailsRef.current]
    if (!isActive || !row || !details) return
    // The host puts the app's own panel where the details now are.
    let next = details.nextElementSibling
    if (next?.hasAttribute('hidden')) next = next.nextElementSibling
    const ownPanel = next?.matches('.Mui-TableBodyCell-DetailPanel,.mantine-Table-tr-detail-panel')
      ? (next as HTMLElement)
      : undefined

    place.current = () => {
      details.style.position = 'absolute'
      details.style.top = `${row.getBoundingClientRect().height}px`
      details.style.transform = getComputedStyle(row).transform
      if (ownPanel) ownPanel.style.marginTop = `${measureDetails(row)}px`
      remeasure()
    }
    const observer = new ResizeObserver(place.current)
    observer.observe(row)
    observer.observe(details)
    return () => {
      observer.disconnect()
      place.current = undefined
      ownPanel?.style.removeProperty('margin-top')
    }
  }, [isActive, rowRef, detailsRef, remeasure])

  useCommitEffect(() => place.current?.())
}
