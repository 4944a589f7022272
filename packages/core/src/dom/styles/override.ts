export type Undo = () => void
export type Styles = Record<string, string>

/** Inline styles that we have forced on an element. */
export interface Override {
  /** Whether the app has left all of them as they were set. */
  isIntact: () => boolean
  /** Puts back what was there, except where the app has since set a value of its own. */
  undo: Undo
}

export function override(element: HTMLElement, styles: Styles): Override {
  const { style } = element
  const textBefore = style.cssText
  const changes = Object.entries(styles).map(([name, value]) => {
    const old = [style.getPropertyValue(name), style.getPropertyPriority(name)] as const
    style.setProperty(name, value, 'important')
    return { name, old, ours: style.getPropertyValue(name) }
  })
  const textAfter = style.cssText
  const isOurs = ({ name, ours }: (typeof changes)[number]): boolean =>
    style.getPropertyValue(name) === ours && !!style.getPropertyPriority(name)

  return {
    isIntact: () => style.cssText === textAfter || changes.every(isOurs),
    undo() {
      // Only the whole text brings back a shorthand that holds a `var()`.
      if (style.cssText === textAfter) style.cssText = textBefore
      else for (const { name, old } of changes.filter(isOurs)) style.setProperty(name, ...old)
      if (!element.getAttribute('style')) element.removeAttribute('style')
    },
  }
}
