export const GRID = 'table,[role=table],[role=grid],[role=treegrid]'
export const ROW = 'tr,[role=row]'
export const TOGGLE = '[data-details-toggle]'
export const PANEL = '[data-details-panel]'
export const DETAILS_CELL = '[data-details-cell]'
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
