import { ancestors } from './markers'
import type { Grid } from './readGrid'

type Boxes = Pick<Grid, 'element' | 'container'>

/** False in a closed tab, behind a Suspense fallback and in jsdom. Unlike a size, it takes no layout. */
export const isShown = (element: HTMLElement): boolean =>
  element.checkVisibility?.() ?? element.getClientRects().length > 0

/** The border-box width, fractional where possible and never scaled by a transform. */
export function outerWidth(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect()
  // `offsetWidth` is rounded but ignores transforms, such as a dialog's opening animation.
  return Math.abs(width - element.offsetWidth) < 1 ? width : element.offsetWidth
}

export const readStyle = (box: Element, name: string): string =>
  getComputedStyle(box).getPropertyValue(name)

export const readLength = (box: Element, name: string): number =>
  parseFloat(readStyle(box, name)) || 0

export const padding = (box: Element): number =>
  readLength(box, 'padding-left') + readLength(box, 'padding-right')

/** A property as CSS gives it. `getComputedStyle` would turn `auto` and `50%` into pixels. */
export const readCss = (box: HTMLElement, property: string): string =>
  `${box.computedStyleMap?.().get(property) ?? box.style.getPropertyValue(property)}`

/** A property's value if CSS gives it in pixels, and not as `auto` or `%`. */
export function readPixels(box: HTMLElement, property: string): number | undefined {
  const value = readCss(box, property)
  return value.endsWith('px') ? parseFloat(value) : undefined
}

/** A fixed layout takes effect only in a table that has a width. */
export const hasFixedLayout = (table: HTMLElement): boolean =>
  getComputedStyle(table).tableLayout === 'fixed' && readCss(table, 'width') !== 'auto'

/** An `auto` margin only takes what is left over, so it counts for nothing. */
export const margins = (box: HTMLElement): number =>
  (readPixels(box, 'margin-left') ?? 0) + (readPixels(box, 'margin-right') ?? 0)

/** Padding, borders and scrollbar. */
const frameWidth = (element: HTMLElement): number =>
  element.offsetWidth - element.clientWidth + padding(element)

export const contentWidth = (element: HTMLElement): number =>
  Math.max(0, outerWidth(element) - frameWidth(element))

/** What a table's margins, and any wrappers between it and its container, take. */
const surroundingWidth = (grid: HTMLElement, container: HTMLElement): number =>
  ancestors(grid, container).reduce(
    (sum, wrapper) => sum + frameWidth(wrapper) + margins(wrapper),
    margins(grid),
  )

/** The width that a container has for its table. */
export const roomFor = ({ element, container }: Boxes): number =>
  contentWidth(container) - surroundingWidth(element, container)

/** The width that a table takes from its container. */
export function takenWidth({ element: grid, container }: Boxes): number {
  if (grid === container) return 0
  // A `<table>` grows with its columns. A `div` keeps its width, and they overflow it.
  const isSpilling =
    !getComputedStyle(grid).display.includes('table') && grid.scrollWidth > grid.clientWidth
  const width = isSpilling
    ? grid.scrollWidth + grid.offsetWidth - grid.clientWidth
    : outerWidth(grid)
  return width + surroundingWidth(grid, container)
}

/** Engines round a table's width, so less than this is not an overflow. */
export const TOLERANCE = 0.5

export const isOverflowing = (grid: Boxes): boolean =>
  takenWidth(grid) >= contentWidth(grid.container) + TOLERANCE
