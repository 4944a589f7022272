export const GRID = 'table,[role=table],[role=grid],[role=treegrid]'
export const ROW = 'tr,[role=row]'
export const TOGGLE = '[data-details-toggle]'
export const PANEL = '[data-details-panel]'
/** What takes the place of a closed row's panel, to keep cells mounted. */
export const KEPT = '[data-details-kept]'
export const DETAILS_CELL = '[data-details-cell]'
export const DETAILS_HEADER = '[data-details-header]'
/** The rows that our components render. */
export const OWN_ROW = '[data-details-row],[data-details-header-row],[data-details-footer-row]'
export const FIELD =
  'input,select,textarea,[contenteditable]:not([contenteditable=false],[contenteditable] *)'
export const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]'

export const findAll = (parent: Element, selector: string): HTMLElement[] => [
  ...parent.querySelectorAll<HTMLElement>(selector),
]

/** Matches in a container, less those of collapsing tables nested in it. */
export const findOwn = (container: Element, selector: string): HTMLElement[] =>
  findAll(container, selector).filter((element) => element.closest('[data-collapse]') === container)

/** An element's ancestors, innermost first, up to but without `stop`. */
export function ancestors(element: Element, stop?: Element): HTMLElement[] {
  const parent = element.parentElement
  return parent && parent !== stop ? [parent, ...ancestors(parent, stop)] : []
}

/** Looked up on each use, since a render may have replaced it. */
export const findGrid = (container: Element): HTMLElement | null => container.querySelector(GRID)

/** A row of details, ours or the app's own, and not of columns. */
export const isDetailsRow = (row: Element): boolean =>
  row.matches(`${OWN_ROW},[hidden]`) ||
  (row.children.length === 1 && !!row.querySelector(`${PANEL},${KEPT}`))
