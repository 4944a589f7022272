export const GRID = 'table,[role=table],[role=grid],[role=treegrid]'
export const ROW = 'tr,[role=row]'
export const TOGGLE = '[data-details-toggle]'
export const PANEL = '[data-details-panel]'
/** What takes the place of a closed row's panel, to keep cells mounted. */
export const KEPT = '[data-details-kept]'
export const ANY_PANEL = '[data-details-panel],[data-details-kept]'
/** What we keep mounted and out of sight: that, or one entry of an open row. */
export const UNSEEN = '[data-details-kept],[data-details-list]>[hidden]'
/** The values that have folded into a cell. */
export const FOLDED = '[data-folded-cells]'
export const DETAILS_CELL = '[data-details-cell]'
/** A collapsed column's header or footer. */
export const DETAILS_HEADER = '[data-details-header],[data-details-footer]'
export const DETAILS_ROW = '[data-details-row]'
/** The rows that our components render. */
export const OWN_ROW = '[data-details-row],[data-details-header-row],[data-details-footer-row]'
export const FIELD =
  'input,select,textarea,[contenteditable]:not([contenteditable=false],[contenteditable] *)'
/** How form libraries mark a field that they reject. */
export const ERROR = '[aria-invalid=true],[role=alert]:not(:empty)'
export const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex],[contenteditable]'

export const findAll = (parent: ParentNode, selector: string): HTMLElement[] => [
  ...parent.querySelectorAll<HTMLElement>(selector),
]

/** An element's ancestors, innermost first, up to but without `stop`. */
export function ancestors(element: Element, stop?: Element): HTMLElement[] {
  const parent = element.parentElement
  return parent && parent !== stop ? [parent, ...ancestors(parent, stop)] : []
}
