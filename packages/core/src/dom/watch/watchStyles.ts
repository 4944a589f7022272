import { ROW } from '../grid/markers'

/**
 * Reports a change to the style of a row that has details under it. Returns a function that tells
 * whether a script has ever restyled a box in the container.
 */
export function watchStyles(
  container: HTMLElement,
  signal: AbortSignal,
  onRowMoved: () => void,
): (box: Element) => boolean {
  const restyled = new WeakSet<Node>()
  const hasDetails = (box: Element): boolean =>
    box.matches(ROW) && !!box.nextElementSibling?.matches('[data-details-row]')
  const observer = new MutationObserver((records) => {
    for (const { target } of records) restyled.add(target)
    if (records.some(({ target }) => hasDetails(target as Element))) onRowMoved()
  })
  observer.observe(container, { attributeFilter: ['style'], subtree: true })
  signal.addEventListener('abort', () => observer.disconnect())
  return (box) => restyled.has(box)
}
