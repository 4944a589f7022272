import type { Model } from '../../model/types/model'
import { createFrameRequest } from '../createFrameRequest'
import { GRID, OWN_ROW, ANY_PANEL, PANEL, ROW, TOGGLE } from '../grid/markers'
import { readGrid, type Grid } from '../grid/readGrid'
import { restyled } from '../grid/restyled'
import { windowOf } from '../grid/windowOf'
import type { Change } from './change'
import { listen } from './listen'

export interface MarkupWatcher {
  /** The reading of the markup, which is taken again only if its elements or the layout have changed. */
  getGrid: () => Grid
  /** Runs a render of ours, whose changes are known and so not reported. */
  passOver: (render: () => unknown) => Promise<void>
  getIsRendering: () => boolean
}

const isElement = (node: Node): node is HTMLElement => node.nodeType === Node.ELEMENT_NODE

/** Details and other rows that span the table, or the comment that Vue leaves in their place. */
const isNoColumnsContent = (node: Node): boolean =>
  isElement(node)
    ? node.matches(ROW) && node.children.length < 2
    : !node.textContent?.trim() || node.nodeType === Node.COMMENT_NODE

function classify(target: Node | null, nodes: Node[], grid: HTMLElement): Change[] {
  const parent = target && (isElement(target) ? target : target.parentElement)
  const hasElements = nodes.some(isElement)
  const isTable = (node: Node): boolean =>
    isElement(node) && (node.matches(GRID) || !!node.querySelector(GRID))
  if (!parent || parent === grid.closest('[data-collapse]') || !grid.contains(parent)) {
    return [nodes.some(isTable) && !parent?.closest(PANEL) ? 'rows' : 'details']
  }
  if (grid.contains(parent.closest(`${ANY_PANEL},${OWN_ROW},${TOGGLE}`))) {
    return hasElements ? ['details'] : []
  }
  if (parent.closest(`${ROW},${GRID}`) === grid) {
    if (nodes.every(isNoColumnsContent)) return ['details']
    return parent.matches('tbody') ? ['rows'] : ['rows', 'headers']
  }
  const change = hasElements ? 'cells' : 'text'
  const isHeader = parent.closest('thead,[role=columnheader]')
  return isHeader ? [change, 'headers'] : [change]
}

/** Follows the markup in a container, and reports what has changed in it. */
export function watchMarkup(
  model: Model,
  container: HTMLElement,
  signal: AbortSignal,
  onChange: (...changes: Change[]) => void,
): MarkupWatcher {
  let grid: Grid | undefined
  let table = container
  let isRendering = false

  function take(records: MutationRecord[]): void {
    if (isRendering) return void (grid = undefined)
    const changes = new Set<Change>()
    let hasChanged = false
    for (const { attributeName, target, addedNodes, removedNodes } of records) {
      if (attributeName === 'style') {
        restyled.add(target)
        continue
      }
      hasChanged = true
      // Hiding an element, as a closed row that keeps its cells is, counts as taking it away.
      const nodes = attributeName ? [target] : [...addedNodes, ...removedNodes]
      if (nodes.some(isElement)) grid = undefined
      for (const change of classify(attributeName ? target.parentNode : target, nodes, table))
        changes.add(change)
    }
    if (hasChanged) onChange(...changes)
  }

  const observer = new (windowOf(container).MutationObserver)(take)
  const flush = (): void => take(observer.takeRecords())
  observer.observe(container, {
    childList: true,
    characterData: true,
    attributeFilter: ['style', 'hidden'],
    subtree: true,
  })
  signal.addEventListener('abort', () => observer.disconnect())
  // An image's `load` does not bubble. A page of thumbnails sends dozens, and one look serves a frame's.
  const reportPictures = createFrameRequest(windowOf(container), signal, () => onChange('picture'))
  listen(container, ['load'], signal, reportPictures)

  return {
    getIsRendering: () => isRendering,

    async passOver(render) {
      isRendering = true
      try {
        await render()
        flush()
      } finally {
        isRendering = false
      }
    },

    getGrid() {
      flush()
      if (grid?.layout !== model.getLayout()) grid = readGrid(model, container)
      table = grid.element
      return grid
    },
  }
}
