import { findGrid, GRID, KEPT, OWN_ROW, PANEL, ROW, TOGGLE } from '../grid/markers'

/**
 * - `'cells'`: something in the grid's cells, which may pass.
 * - `'rows'`: other rows, or a picture that has loaded.
 * - `'fonts'`: the text of every column, collapsed ones too.
 */
export type ContentChange = 'cells' | 'rows' | 'fonts'

const asElement = (node: Node): Element | undefined =>
  node.nodeType === Node.ELEMENT_NODE ? (node as Element) : undefined

/** Details and other rows that span the table, or the comment that Vue leaves in their place. */
function isNoColumnsContent(node: Node): boolean {
  const row = asElement(node)
  return row
    ? row.matches(ROW) && row.children.length < 2
    : !node.textContent?.trim() || node.nodeType === Node.COMMENT_NODE
}

function classify(record: MutationRecord, grid: HTMLElement): ContentChange | undefined {
  const nodes = [...record.addedNodes, ...record.removedNodes]
  if (nodes.some((node) => node.contains(grid))) return 'rows'
  const parent = asElement(record.target) ?? record.target.parentElement
  if (!parent || !grid.contains(parent)) return
  if (grid.contains(parent.closest(`${PANEL},${KEPT},${OWN_ROW},${TOGGLE}`))) return
  if (parent.closest(`${ROW},${GRID}`) !== grid) return 'cells'
  if (!nodes.every(isNoColumnsContent)) return 'rows'
}

/**
 * Reports changes in a container, with how they may affect a column's width if they can. Those made
 * while `isRendering` are our own. Returns a function that forgets any not yet reported.
 */
export function watchContent(
  container: HTMLElement,
  signal: AbortSignal,
  isRendering: () => boolean,
  onChange: (change?: ContentChange) => void,
): () => void {
  const observer = new MutationObserver((records) => {
    if (isRendering()) return
    const grid = findGrid(container)
    const changes = new Set(records.map((record) => (grid ? classify(record, grid) : 'rows')))
    changes.forEach((change) => onChange(change))
  })
  observer.observe(container, { childList: true, characterData: true, subtree: true })
  signal.addEventListener('abort', () => observer.disconnect())
  // A change of theme or density leaves no trace in the table itself.
  const { documentElement, body, defaultView } = container.ownerDocument
  const themeObserver = new MutationObserver(() => onChange())
  for (const root of [documentElement, body]) themeObserver.observe(root, { attributes: true })
  signal.addEventListener('abort', () => themeObserver.disconnect())
  defaultView
    ?.matchMedia?.('(prefers-color-scheme:dark)')
    ?.addEventListener?.('change', () => onChange(), { signal })
  // An image's `load` does not bubble.
  container.addEventListener('load', () => onChange('rows'), { capture: true, signal })
  container.ownerDocument.fonts?.addEventListener('loadingdone', () => onChange('fonts'), {
    signal,
  })
  return () => observer.takeRecords()
}
