import type { Grid } from '../grid/readGrid'
import type { PageStyles, Rule } from './createStyles'
import { freezeHeight } from './freezeHeight'
import { hideMostRows } from './hideMostRows'

/**
 * Keeps the page around a container from moving while its table is measured and rendered, by fixing
 * the container's height. It also keeps our styles from starting the app's CSS transitions.
 */
export interface Freeze {
  /** Call it before a change that is undone at once, such as a style for measuring. */
  freeze: () => void
  /** Call it before a change that will be painted, such as a render with other columns. */
  change: () => void
  /** Sets styles that will be painted. */
  restyle: (layer: string, rules: Rule[]) => void
  /** The same without freezing, which saves a layout. For a change that seldom alters the height. */
  restyleUnfrozen: (layer: string, rules: Rule[]) => void
  /** Call it after `restyleUnfrozen`. If the height has changed after all, it puts the old one back. */
  freezeIfMoved: () => void
  /** Until `release`, a width or height that we give these boxes applies at once. */
  skipTransitions: (boxes: HTMLElement[]) => void
  /** Has a long new table laid out with only a few of its rows, until the next change that will be painted. */
  shorten: (grid: Grid) => void
  getIsShortened: () => boolean
  /** Lets the page move again. */
  release: () => void
  /** Gives back every style. */
  clear: () => void
}

function animatesSize(box: HTMLElement): boolean {
  const { transitionProperty, transitionDuration } = getComputedStyle(box)
  return /all|width|height/.test(transitionProperty) && /[1-9]/.test(transitionDuration)
}

/** `onChange` is called before each change that will be painted. */
export function createFreeze(
  container: HTMLElement,
  styles: PageStyles,
  onChange: () => void,
): Freeze {
  const animatedBoxes = new Set<HTMLElement>()
  /** The container's height from before `restyleUnfrozen`, in case it has to be put back. */
  let heightBefore: Rule | undefined
  let isFrozen = false
  let isShortened = false

  function freeze(): void {
    // Scroll anchoring would have the browser scroll the page after a row that moves for a moment.
    styles.set('anchor', [[container], { 'overflow-anchor': 'none' }])
    // With only a few of its rows, the table has a made-up height, which must not be kept.
    if (isFrozen || isShortened) return
    isFrozen = true
    skipTransitions([container])
    styles.set('freeze', heightBefore ?? freezeHeight(container))
  }

  function change(): void {
    freeze()
    isShortened = false
    styles.set('shorten')
    onChange()
  }

  function skipTransitions(boxes: HTMLElement[]): void {
    for (const box of boxes.filter(animatesSize)) animatedBoxes.add(box)
    // Unlike `transition: none`, this lets those that the app has started run on.
    styles.set('transitions', [
      [...animatedBoxes],
      { 'transition-duration': '0s', 'transition-delay': '0s' },
    ])
  }

  function set(layer: string, rules: Rule[], before: () => void): void {
    if (styles.isSet(layer, rules)) return
    before()
    // Of a column's cells the first is enough: it is the header, and the others follow its width.
    skipTransitions(rules.flatMap(([boxes]) => boxes.slice(0, 1)))
    styles.set(layer, ...rules)
  }

  function release(): void {
    isFrozen = false
    styles.set('freeze')
    styles.set('anchor')
    // Reading a style has the browser apply ours now. If it did so later, transitions would start.
    for (const box of animatedBoxes) getComputedStyle(box).getPropertyValue('opacity')
    animatedBoxes.clear()
    styles.set('transitions')
  }

  return {
    freeze,
    change,
    skipTransitions,
    restyle: (layer, rules) => set(layer, rules, change),
    restyleUnfrozen: (layer, rules) =>
      set(layer, rules, () => (heightBefore ??= freezeHeight(container))),

    shorten(grid) {
      const rules = hideMostRows(grid)
      isShortened = rules.length > 0
      styles.set('shorten', ...rules)
    },

    getIsShortened: () => isShortened,

    freezeIfMoved() {
      if (
        heightBefore &&
        heightBefore[1]['max-height'] !== freezeHeight(container)[1]['max-height']
      )
        change()
      heightBefore = undefined
    },

    release,

    clear() {
      release()
      isShortened = false
      styles.clear()
    },
  }
}
