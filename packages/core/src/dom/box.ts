import { ancestors, findGrid } from './markers'

/** The border-box width, fractional where possible and never scaled by a transform. */
export function outerWidth(element: HTMLElement): number {
  const { width } = element.getBoundingClientRect()
  // `offsetWidth` is rounded but ignores transforms, such as a dialog's opening animation.
  return Math.abs(width - element.offsetWidth) < 1 ? width : element.offsetWidth
}

export function padding(element: HTMLElement): number {
  const { paddingLeft, paddingRight } = getComputedStyle(element)
  return parseFloat(paddingLeft) + parseFloat(paddingRight) || 0
}

/** Padding, borders and scrollbar. */
const frameWidth = (element: HTMLElement): number =>
  element.offsetWidth - element.clientWidth + padding(element)

export const contentWidth = (element: HTMLElement): number =>
  Math.max(0, outerWidth(element) - frameWidth(element))

/** What any wrappers between a container and its table take. */
export const wrapperWidth = (grid: HTMLElement, container: HTMLElement): number =>
  ancestors(grid, container).reduce((sum, wrapper) => sum + frameWidth(wrapper), 0)

/** The width that a container's table takes from it. */
export function takenWidth(container: HTMLElement): number {
  const grid = findGrid(container)
  if (!grid) return 0
  // A real table grows with its columns. Any other box lets them spill out.
  const isSpilling =
    !getComputedStyle(grid).display.includes('table') && grid.scrollWidth > grid.clientWidth
  const width = isSpilling
    ? grid.scrollWidth + grid.offsetWidth - grid.clientWidth
    : outerWidth(grid)
  return width + wrapperWidth(grid, container)
}

/** Engines round a table's width, so less than this is not an overflow. */
const TOLERANCE = 0.5

export const isOverflowing = (container: HTMLElement): boolean =>
  takenWidth(container) > contentWidth(container) + TOLERANCE
