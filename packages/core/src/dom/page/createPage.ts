import type { Model } from '../../model/createModel'
import { readOption } from '../../model/settings'
import { matchCells, scrollWidePanels, uncutText } from '../look/dressDetails'
import { followRows } from '../look/followRows'
import { findGrid } from '../markers'
import { contentWidth, isOverflowing, surroundingWidth } from '../measure/box'
import { readGrid, type Grid } from '../readGrid'
import { watchStyles } from '../watch/watchStyles'
import { capWidth, claimRoom, containWidth } from './constrainWidth'
import { createStyles, type Layer, type PageStyles, type Rule } from './createStyles'
import { holdHeight } from './holdHeight'
import { makeScrollable } from './makeScrollable'
import type { Undo } from './override'
import { sampleRows } from './sampleRows'

/** All that we change on the page around a table's cells, each thing once it is needed. */
export interface Page {
  styles: PageStyles
  /** Before the width is read. */
  contain: () => void
  /** Before a change that is undone at once: keeps the page around the container from moving. */
  hold: () => void
  /** Has a new table laid out with only a sample of its rows, until the next `change`. */
  sample: (grid: Grid) => void
  endSample: () => void
  /** Like `hold`, before a change that stays. */
  change: () => void
  getChangeCount: () => number
  /** Sets a layer of styles that stay. Tells whether that has changed anything. */
  restyle: (layer: Layer, rules: Rule[]) => boolean
  /** Whether a script has changed the style of a box in the container. */
  isResized: (box: Element) => boolean
  /** Keeps our styles from setting off the transitions of these boxes, until `release`. */
  still: (boxes: HTMLElement[]) => void
  /** Lets the page move again. */
  release: () => void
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

function animatesSize(box: HTMLElement): boolean {
  const { transitionProperty, transitionDuration } = getComputedStyle(box)
  return /all|width|height/.test(transitionProperty) && /[1-9]/.test(transitionDuration)
}

/** `onChange` is told before each change that stays. */
export function createPage(
  model: Model,
  container: HTMLElement,
  signal: AbortSignal,
  onChange: () => void,
): Page {
  const styles = createStyles()
  const stilled = new Set<HTMLElement>()
  let changeCount = 0
  let containment: Rule | undefined
  let filled: { grid: HTMLElement; width: string; clip: Rule[] } | undefined
  let cappedGrid: HTMLElement | undefined
  let unscroll: Undo | undefined

  function hold(): void {
    // The browser would scroll the page to follow a row that moves.
    styles.set('anchor', [[container], { 'overflow-anchor': 'none' }])
    // A sample does the holding itself, and has not the table's real height.
    if (styles.has('hold') || styles.has('sample')) return
    still([container])
    styles.set('hold', holdHeight(container))
  }

  function change(): void {
    changeCount++
    hold()
    styles.set('sample')
    onChange()
  }

  function still(boxes: HTMLElement[]): void {
    for (const box of boxes.filter(animatesSize)) stilled.add(box)
    // Unlike `transition: none`, this lets those that the app has started run on.
    styles.set('still', [[...stilled], { 'transition-duration': '0s', 'transition-delay': '0s' }])
  }

  function release(): void {
    styles.set('hold')
    styles.set('anchor')
    // A transition starts when styles are next worked out, so that must be while there is none.
    for (const box of stilled) getComputedStyle(box).getPropertyValue('opacity')
    stilled.clear()
    styles.set('still')
  }

  function restyle(layer: Layer, rules: Rule[]): boolean {
    if (styles.isSet(layer, rules)) return false
    change()
    still(rules.flatMap(([elements]) => elements.slice(0, 1)))
    styles.set(layer, ...rules)
    return true
  }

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
    stilled.clear()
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
    styles,
    hold,
    change,
    getChangeCount: () => changeCount,
    isResized: watchStyles(container, signal, follow),
    restyle,
    sample: (grid) => styles.set('sample', ...sampleRows(grid)),

    endSample() {
      if (styles.has('sample')) change()
    },

    still,
    release,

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
      if (styles.has('sample')) change()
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
