import { FIELD, findAll } from './markers'

type Field = Partial<HTMLInputElement & Pick<HTMLSelectElement, 'selectedOptions'>> & HTMLElement

const isTickable = ({ type }: Field): boolean => type === 'checkbox' || type === 'radio'

/** What the user can change of a field, as text. */
export function readField(field: Field): string {
  if (isTickable(field)) return `${field.checked}`
  if (field.selectedOptions) return [...field.selectedOptions].map(({ value }) => value).join()
  // A custom element may have either property, and editable text has neither.
  return `${field.type ? field.value : (field.checked ?? field.value ?? field.innerHTML)}`
}

/** Whether a field shows one of these values or, as a multiple select does, all of them. */
export function showsValue(field: Field, values: unknown[]): boolean {
  const [texts, shown] = [values.map(String), readField(field)]
  if (isTickable(field))
    return field.checked === texts.some((it) => it === 'true' || it === field.value)
  return [...texts, `${texts}`].includes(shown) || (shown !== '' && values.includes(Number(shown)))
}

/** For each field that the user got to first: what the server had put in it, and what they did. */
export const typedBeforeHydration = /* @__PURE__ */ new WeakMap<
  Element,
  [clean: string, typed?: string]
>()

/** Call it just before hydration. Afterwards, a value may as well be one that the app has written. */
export function noteTypedFields(root: ParentNode): void {
  const form = document.createElement('form')
  const fields = findAll(root, FIELD)
  const copies = fields.map((field) => form.appendChild(field.cloneNode(true) as HTMLElement))
  // On the form itself, a field named "reset" would hide the method.
  HTMLFormElement.prototype.reset.call(form)
  fields.forEach((field, i) => {
    const [value, typed] = [readField(copies[i]!), readField(field)]
    if (value !== typed) typedBeforeHydration.set(field, [value, typed])
  })
}
