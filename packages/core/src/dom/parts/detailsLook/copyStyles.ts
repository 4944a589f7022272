import { readStyle } from '../../grid/box'
import { isOurStyle, type Rule } from '../../styles/createStyles'

/**
 * Gives `to` the computed values of `from`. Where the app's CSS already gives both the same, as
 * `* { border-color: var(--border) }` does, nothing is copied, and so nothing can go stale.
 */
export function copyStyles(from: HTMLElement, to: HTMLElement, names: string[]): Rule {
  const copies = names
    .map((name) => [name, readStyle(from, name)] as const)
    .filter(([name, value]) => isOurStyle(to, name) || value !== readStyle(to, name))
  return [[to], Object.fromEntries(copies)]
}
