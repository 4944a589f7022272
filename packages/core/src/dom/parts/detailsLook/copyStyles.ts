import { isOurStyle, type Rule } from '../../styles/createStyles'

export const readStyle = (box: Element, name: string): string =>
  getComputedStyle(box).getPropertyValue(name)

export const readLength = (box: Element, name: string): number =>
  parseFloat(readStyle(box, name)) || 0

/**
 * Gives `to` the computed values of `from`. Where the app's CSS already gives both the same, as
 * `* { border-color: var(--border) }` does, nothing is copied, and so nothing can go stale.
 */
export function copyStyles(from: HTMLElement, to: HTMLElement, names: string[]): Rule {
  const copies = names
    .map((name) => [name, readStyle(from, name)] as const)
    .filter(([name, value]) => isOurStyle(to, name) || value !== readStyle(to, name))
  return [copies.length ? [to] : [], Object.fromEntries(copies)]
}
