import type { Grid } from '../grid/readGrid'
import type { Layer, PageStyles, Rule } from './createStyles'
import { holdHeight } from './holdHeight'
import { sampleRows } from './sampleRows'

/** Keeps the page around a container from moving, or animating, while its table is worked on. */
export interface Hold {
  /** Before a change that is undone at once. */
  hold: () => void
  /** Before a change that stays. */
  change: () => void
  getChangeCount: () => number
  /** Sets a layer of styles that stay, if they are new. */
  restyle: (layer: Layer, rules: Rule[]) => void
  /** Has a new table laid out with only a sample of its rows, until the next `change`. */
  sample: (grid: Grid) => void
  endSample: () => void
  /** Keeps our styles from setting off the transitions of these boxes, until `release`. */
  still: (boxes: HTMLElement[]) => void
  /** Lets the page move again. */
  release: () => void
}

function animatesSize(box: HTMLElement): boolean {
  const { transitionProperty, transitionDuration } = getComputedStyle(box)
  return /all|width|height/.test(transitionProperty) && /[1-9]/.test(transitionDuration)
}

/** `onChange` is told before each change that stays. */
export function createHold(container: HTMLElement, styles: PageStyles, onChange: () => void): Hold {
  const stilled = new Set<HTMLElement>()
  let changeCount = 0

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

  return {
    hold,
    change,
    still,
    getChangeCount: () => changeCount,
    sample: (grid) => styles.set('sample', ...sampleRows(grid)),

    endSample() {
      if (styles.has('sample')) change()
    },

    restyle(layer, rules) {
      if (styles.isSet(layer, rules)) return
      change()
      // A rule is for one box, or for cells whose widths only follow their header's.
      still(rules.flatMap(([boxes]) => boxes.slice(0, 1)))
      styles.set(layer, ...rules)
    },

    release() {
      styles.set('hold')
      styles.set('anchor')
      // A transition starts when styles are next worked out, so that must be while there is none.
      for (const box of stilled) getComputedStyle(box).getPropertyValue('opacity')
      stilled.clear()
      styles.set('still')
    },
  }
}
