import type { DetailsToggleAttributes, ResponsiveCollapseRow } from '../model/types/methods'

/** What to spread on a `<button>` in a framework that spells events as the DOM does. */
export interface NativeToggleAttributes extends Omit<DetailsToggleAttributes, 'onClick'> {
  onclick: DetailsToggleAttributes['onClick']
}

/** `row.getDetailsToggleProps()` with `onclick` for `onClick`, which Svelte would never call. */
export function getNativeToggleProps(row: ResponsiveCollapseRow<unknown>): NativeToggleAttributes {
  const { onClick, ...attributes } = row.getDetailsToggleProps()
  return { ...attributes, onclick: onClick }
}
