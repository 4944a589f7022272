import { override, type Override, type Styles } from './override'

export { isOurStyle } from './override'

export type Rule = [elements: HTMLElement[], styles: Styles]

/**
 * A layer is one reason to set styles, such as `'fill'` or a part. Where two set the same property,
 * the newer wins. These layers last only during a pass, and win over all others, the last most of all.
 */
const TOP_LAYERS = ['transitions', 'freeze', 'anchor', 'shorten', 'measure']

/** Every style that we force on the page, so that each can be given back in any order. */
export interface PageStyles {
  /** Replaces what a layer sets. With no rules, it gives the layer back. */
  set: (layer: string, ...rules: Rule[]) => void
  /** Whether `set` would change nothing. */
  isSet: (layer: string, rules: Rule[]) => boolean
  clear: () => void
}

function byElement(rules: Rule[]): Map<HTMLElement, Styles> {
  const merged = new Map<HTMLElement, Styles>()
  for (const [elements, styles] of rules.filter(([, some]) => Object.keys(some).length)) {
    for (const element of elements) merged.set(element, { ...merged.get(element), ...styles })
  }
  return merged
}

export function createStyles(): PageStyles {
  const layers = new Map<string, Map<HTMLElement, Styles>>()
  const applied = new Map<HTMLElement, Override & { key: string }>()

  function apply(element: HTMLElement): void {
    const order = [...layers.keys(), ...TOP_LAYERS]
    const styles = Object.assign({}, ...order.map((layer) => layers.get(layer)?.get(element)))
    const key = JSON.stringify(styles)
    const old = applied.get(element)
    // A framework may rewrite the whole `style` attribute, and ours with it.
    if (old?.key === key && old.isIntact()) return
    old?.undo()
    if (key !== '{}') applied.set(element, { ...override(element, styles), key })
    else applied.delete(element)
  }

  function set(layer: string, ...rules: Rule[]): void {
    const before = layers.get(layer)?.keys() ?? []
    const next = byElement(rules)
    if (next.size) layers.set(layer, next)
    else layers.delete(layer)
    for (const element of new Set([...before, ...next.keys()])) apply(element)
  }

  return {
    set,
    isSet(layer, rules) {
      const [old, next] = [layers.get(layer) ?? new Map(), byElement(rules)]
      const isSame = ([element, styles]: [HTMLElement, Styles]): boolean =>
        JSON.stringify(old.get(element)) === JSON.stringify(styles) &&
        applied.get(element)!.isIntact()
      return old.size === next.size && [...next].every(isSame)
    },

    clear: () => layers.forEach((_, layer) => set(layer)),
  }
}
