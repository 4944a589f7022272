const EVERYTHING = { subtree: true, childList: true, attributes: true, characterData: true }

/** Returns a function that starts reporting the nodes that change, anywhere in a container's page. */
export function prepareToWatchPage(
  container: HTMLElement,
  signal: AbortSignal,
  onChange: (nodes: Node[]) => void,
): () => void {
  const observer = new MutationObserver((records) => onChange(records.map(({ target }) => target)))
  signal.addEventListener('abort', () => observer.disconnect())
  return () => {
    observer.observe(container.ownerDocument, EVERYTHING)
    // The container may be in a shadow root.
    observer.observe(container, EVERYTHING)
  }
}
