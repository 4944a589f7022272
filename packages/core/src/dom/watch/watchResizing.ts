/** Returns a function that tells whether a script has restyled or resized a box in a container. */
export function watchResizing(
  container: HTMLElement,
  signal: AbortSignal,
): (box: Element) => boolean {
  const resized = new WeakSet<Node>()
  const observer = new MutationObserver((records) =>
    records.forEach(({ target }) => resized.add(target)),
  )
  observer.observe(container, { attributeFilter: ['style'], subtree: true })
  signal.addEventListener('abort', () => observer.disconnect())
  return (box) => resized.has(box)
}
