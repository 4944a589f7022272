import type { Sample } from './createSample'
import type { PageStyles, Rule } from './createStyles'
import { holdHeight } from './holdHeight'

/** Keeps the page around a container from moving, or animating, while its table is worked on. */
export interface Hold {
  /** Before a change that is undone at once. */
  hold: () => void
  /** Before a change that stays. */
  change: () => void
  /** Sets a layer of styles that stay, if they are new. Tells whether they were. */
  restyle: (layer: string, rules: Rule[]) => boolean
  /** The same for a change that seldom alters the height: the page is held only if it has to be. */
  restyleLightly: (layer: string, rules: Rule[]) => void
  /** Holds the page after all, if such a change has altered the height. */
  holdIfMoved: () => void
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
export function createHold(
  container: HTMLElement,
  styles: PageStyles,
  sample: Sample,
  onChange: () => void,
): Hold {
  const stilled = new Set<HTMLElement>()
  /** What would have held the container before a light change. */
  let unapplied: Rule | undefined

  function hold(): void {
    // The browser would scroll the page to follow a row that moves.
    styles.set('anchor', [[container], { 'overflow-anchor': 'none' }])
    // A sample does the holding itself, and has not the table's real height.
    if (styles.has('hold') || sample.getIsOn()) return
    still([container])
    styles.set('hold', unapplied ?? holdHeight(container))
  }

  function change(): void {
    hold()
    sample.stop()
    onChange()
  }

  function still(boxes: HTMLElement[]): void {
    for (const box of boxes.filter(animatesSize)) stilled.add(box)
    // Unlike `transition: none`, this lets those that the app has started run on.
    styles.set('still', [[...stilled], { 'transition-duration': '0s', 'transition-delay': '0s' }])
  }

  function set(layer: string, rules: Rule[], before: () => void): boolean {
    if (styles.isSet(layer, rules)) return false
    before()
    // A rule is for one box, or for cells whose widths only follow their header's.
    still(rules.flatMap(([boxes]) => boxes.slice(0, 1)))
    styles.set(layer, ...rules)
    return true
  }

  return {
    hold,
    change,
    still,
    restyle: (layer, rules) => set(layer, rules, change),
    restyleLightly: (layer, rules) =>
      set(layer, rules, () => (unapplied ??= holdHeight(container))),

    holdIfMoved() {
      if (unapplied && unapplied[1]['max-height'] !== holdHeight(container)[1]['max-height'])
        change()
      unapplied = undefined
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
