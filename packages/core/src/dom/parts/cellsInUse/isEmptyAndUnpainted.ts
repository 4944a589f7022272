import { readStyle } from '../../grid/box'

/** The last answer for each element. It holds while the markup does, whatever `:hover` paints meanwhile. */
const answers = new WeakMap<Element, [html: string, paints: boolean]>()

const PAINTING = ['background-color', 'background-image', 'border-width', 'box-shadow']
const NOTHING = ['none', '0px', 'rgba(0, 0, 0, 0)']

function paints(element: Element): boolean {
  const values = PAINTING.map((name) => readStyle(element, name))
  // An icon font draws in these.
  const contents = [':before', ':after'].map((part) => getComputedStyle(element, part).content)
  return [...values, ...contents].some((value) => !NOTHING.includes(value))
}

/** True of the `<span>` that MUI adds to a button at its first click, once the ripple in it has gone. */
export function isEmptyAndUnpainted(element: Element): boolean {
  // Other elements, such as an `<img>`, and those with a role, mean something even when empty.
  if (element.shadowRoot || !element.matches(':is(span,div):empty:not([role])')) return false
  const html = element.outerHTML
  if (answers.get(element)?.[0] !== html) answers.set(element, [html, paints(element)])
  return !answers.get(element)![1]
}
