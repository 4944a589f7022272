import type { Model } from '../../model/createModel'
import { readOption } from '../../model/settings'
import { matchCells, scrollWidePanels, uncutText } from '../parts/detailsLook'
import { followRows } from '../parts/movedRows'
import { findGrid } from '../grid/markers'
import { contentWidth, isOverflowing, surroundingWidth } from '../grid/box'
import { readGrid } from '../grid/readGrid'
import { watchStyles } from '../watch/watchStyles'
import { capWidth, claimRoom, containWidth } from './constrainWidth'
import { createHold, type Hold } from './createHold'
import { createStyles, type PageStyles, type Rule } from './createStyles'
import { makeScrollable } from '../parts/scrolling'
import type { Undo } from './override'

/** All that we change on the page around a table's cells, each thing once it is needed. */
export interface Page extends Hold {
  styles: PageStyles
  /** Before the width is read. */
  contain: () => void
  /** Whether a script has changed the style of a box in the container. */
  isResized: (box: Element) => boolean
  /** Before a fit: with `fillContainer`, gives the table its width. */
  fill: () => void
  /** Takes from a table the width that its own CSS gives it beyond its container's. */
  cap: (grid: HTMLElement) => void
  /** After a fit: gives details their look, and finds more room for what still overflows, or else lets it scroll. */
  finish: () => void
  /** Sets `data-collapse`, for stylesheets and for telling nested tables apart. */
  describe: () => void
  /** Gives back all but the look of details. Paper does not scroll, and has a width of its own. */
  print: () => void
  /** Gives everything back. */
  clear: Undo
}

/** `onChange` is told before each change that stays. */
export function createPage(
  model: Model,
  container: HTMLElement,
  signal: AbortSignal,
  onChange: () => void,
): Page {
  const styles = createStyles()
  const hold = createHold(container, styles, onChange)
  const { change, restyle, still } = hold
  let containment: Rule | undefined
  let filled: { grid: HTMLElement; width: string; clip: Rule[] } | undefined
  let cappedGrid: HTMLElement | undefined
  let unscroll: Undo | undefined

  function dressDetails(): Rule[] {
    const grid = readGrid(model.table, container)
    return grid ? [uncutText(container), ...matchCells(container, grid)] : []
  }

  function describe(): void {
    const { collapsed, isStacked } = model.getLayout()
    const state = isStacked ? 'stacked' : collapsed.length ? 'some' : 'none'
    if (container.dataset.collapse !== state) container.dataset.collapse = state
  }

  function clear(): void {
    stopScrolling()
    hold.release()
    styles.clear()
    containment = filled = cappedGrid = undefined
    delete container.dataset.collapse
  }

  function follow(): void {
    const grid = readGrid(model.table, container)
    if (grid && styles.has('contain')) followRows(container, grid, styles)
  }

  function stopScrolling(): void {
    unscroll?.()
    unscroll = undefined
  }

  /** Tells whether that has gained any room. */
  function tryToClaimRoom(): boolean {
    if (styles.has('room')) return false
    const before = contentWidth(container)
    styles.set('room', claimRoom(container))
    if (contentWidth(container) <= before + 1) styles.set('room')
    return styles.has('room')
  }

  return {
    ...hold,
    styles,
    isResized: watchStyles(container, signal, follow),

    contain() {
      container.dataset.collapse ??= 'none'
      containment ??= containWidth(container)
      styles.set('contain', containment)
    },

    fill() {
      const grid = readOption(model.table, 'fillContainer') && findGrid(container)
      if (!grid) {
        if (filled) change()
        filled = undefined
        return styles.set('fill')
      }
      // In quarters of a pixel, which read back as they were written.
      const width = `${Math.floor((contentWidth(container) - surroundingWidth(grid, container)) * 4) / 4}px`
      if (!styles.has('sample') && (filled?.grid !== grid || filled.width !== width)) {
        change()
        still([grid])
      }
      // Until it gets its new width, the table sticks out of a container that has shrunk.
      const clip: Rule[] =
        filled?.clip ??
        (getComputedStyle(container).overflowX === 'visible'
          ? [[[container], { 'overflow-x': 'clip' }]]
          : [])
      filled = { grid, width, clip }
      styles.set('fill', [[grid], { width }], ...clip)
    },

    cap(grid) {
      if (grid === cappedGrid) return
      cappedGrid = grid
      change()
      still([grid])
      styles.set('cap', capWidth(grid))
    },

    finish() {
      hold.endSample()
      const hasDetails = model.getLayout().collapsed.length > 0
      restyle('details', hasDetails ? dressDetails() : [])
      if (hasDetails || styles.has('follow')) follow()
      restyle('panels', hasDetails ? [scrollWidePanels(container)] : [])
      const mustScroll = isOverflowing(container)
      if (mustScroll === !!unscroll) return
      change()
      if (!mustScroll) return stopScrolling()
      if (tryToClaimRoom()) return
      const label = model.table.options.detailsStrings?.scrollArea ?? 'Scrollable table'
      unscroll = makeScrollable(container, styles, label)
    },

    describe,
    clear,

    print() {
      clear()
      describe()
      styles.set('details', ...dressDetails())
    },
  }
}
