export type Undo = () => void
export type Styles = Record<string, string>

/** Inline styles that we have forced on an element. */
export interface Override {
  /** Whether the app has left all of them as they were set. */
  isIntact: () => boolean
  /** Puts back what was there, except where the app has since set a value of its own. */
  undo: Undo
}

/** What is forced on each element now, by whichever table, and its `style` before and after that. */
const forced = new WeakMap<Element, { styles: Styles; before: string; after: string }>()

/** Whether an inline style is ours. One that the app has since written over has lost its priority. */
export const isOurStyle = (element: HTMLElement, name: string): boolean =>
  !!forced.get(element)?.styles[name] && !!element.style.getPropertyPriority(name)

/** An element's inline style without ours. If the app has written to it since, ours are in it too. */
export function readAppStyle(element: Element): string {
  const text = element.getAttribute('style') ?? ''
  const last = forced.get(element)
  return text === last?.after ? last.before : text
}

function parseStyle(text: string): CSSStyleDeclaration {
  const { style } = document.createElement('div')
  style.cssText = text
  return style
}

const copy = (name: string, from: CSSStyleDeclaration, to: CSSStyleDeclaration): void =>
  to.setProperty(name, from.getPropertyValue(name), from.getPropertyPriority(name))

export function override(element: HTMLElement, styles: Styles): Override {
  const { style } = element
  const before = style.cssText
  const names = Object.keys(styles)
  for (const name of names) style.setProperty(name, styles[name]!, 'important')
  const after = style.cssText
  forced.set(element, { styles, before, after })

  /** The longhands that one of our properties sets, split by who wrote each last. */
  function findWriters(name: string): [ours: string[], apps: string[]] {
    const set = parseStyle(`${name}:${styles[name]}`)
    const ours = [...set].filter(
      (it) =>
        style.getPropertyPriority(it) && style.getPropertyValue(it) === set.getPropertyValue(it),
    )
    return [ours, [...set].filter((it) => !ours.includes(it))]
  }

  /** We set `overflow` and React then writes `overflow-x`, so only `overflow-y` is given back. */
  function undoEach(): void {
    const [old, latest] = [parseStyle(before), parseStyle(style.cssText)]
    for (const name of names) {
      const [ours, apps] = findWriters(name)
      if (!ours.length) continue
      // A shorthand that holds a `var()` has no longhands to read.
      for (const it of old.getPropertyValue(name) ? [name] : ours) copy(it, old, style)
      for (const it of apps) copy(it, latest, style)
    }
  }

  return {
    isIntact: () =>
      style.cssText === after || names.map(findWriters).every(([, apps]) => !apps.length),
    undo() {
      forced.delete(element)
      if (style.cssText === after) style.cssText = before
      else undoEach()
      if (!element.getAttribute('style')) element.removeAttribute('style')
    },
  }
}
