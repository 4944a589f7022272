// Updates that keep the elements that stay, and so their focus and any selected text.

const keys = new WeakMap<Element, string>()

export interface Child {
  key: string
  tag: keyof HTMLElementTagNameMap
  update: (element: HTMLElement) => void
}

/** Gives `parent` these children, reusing each element that has the same key. */
export function setChildren(parent: Element, children: Child[]): void {
  const wanted = new Set(children.map(({ key }) => key))
  const kept = new Map<string, HTMLElement>()
  for (const element of [...parent.children]) {
    const key = keys.get(element)
    if (key !== undefined && wanted.has(key)) kept.set(key, element as HTMLElement)
    else element.remove()
  }
  children.forEach(({ key, tag, update }, index) => {
    const element = kept.get(key) ?? document.createElement(tag)
    keys.set(element, key)
    update(element)
    const inPlace = parent.children[index] ?? null
    if (element !== inPlace) parent.insertBefore(element, inPlace)
  })
}

/** `undefined` removes an attribute. */
function setAttributes(element: Element, attributes: object): void {
  for (const [name, value] of Object.entries(attributes)) {
    if (value === undefined) element.removeAttribute(name)
    else if (element.getAttribute(name) !== `${value}`) element.setAttribute(name, `${value}`)
  }
}

export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text
}

interface ElementSpec {
  /** Tells it from siblings with the same tag. */
  key?: string
  attributes?: object
  onClick?: (event: MouseEvent) => void
}

/** Describes an element, for `setChildren`. */
export function el(
  tag: Child['tag'],
  { key = tag, attributes = {}, onClick }: ElementSpec,
  content: string | Child[],
): Child {
  return {
    key,
    tag,
    update(element) {
      setAttributes(element, attributes)
      element.onclick = onClick ?? null
      if (typeof content === 'string') setText(element, content)
      else setChildren(element, content)
    },
  }
}
