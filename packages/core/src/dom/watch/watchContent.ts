import { findGrid, PANEL, TOGGLE } from '../markers'

/** A details row, or the comment that Vue leaves in the place of a closed one. */
const isDetails = (node: Node): boolean =>
  node.nodeType === Node.COMMENT_NODE ||
  !!(
    (node as Partial<Element>).matches?.(PANEL) || (node as Partial<Element>).querySelector?.(PANEL)
  )

/**
 * Reports changes of content, with whether they are in the grid or in details, or with neither if
 * they cannot affect a column's width. Returns a function that forgets those not yet reported.
 */
export function watchContent(
  container: HTMLElement,
  signal: AbortSignal,
  onChange: (isInGrid?: boolean) => void,
): () => void {
  const observer = new MutationObserver((records) => {
    const grid = findGrid(container)
    let isInGrid: boolean | undefined
    for (const { target, addedNodes, removedNodes } of records) {
      const element = (target as Partial<Element>).closest
        ? (target as Element)
        : target.parentElement
      const nodes = [...addedNodes, ...removedNodes]
      const isOpening = element?.closest(TOGGLE) || (nodes.length && nodes.every(isDetails))
      const isOurs = grid?.contains(target) || nodes.some((node) => node.contains(grid))
      if (isOpening || !isOurs) continue
      isInGrid = !grid?.contains(element?.closest(PANEL) ?? null)
      if (isInGrid) break
    }
    onChange(isInGrid)
  })
  const onLoad = (): void => onChange(true)

  observer.observe(container, { childList: true, characterData: true, subtree: true })
  signal.addEventListener('abort', () => observer.disconnect())
  // An image's `load` does not bubble.
  container.addEventListener('load', onLoad, { capture: true, signal })
  container.ownerDocument.fonts?.addEventListener('loadingdone', onLoad, { signal })
  return () => observer.takeRecords()
}
