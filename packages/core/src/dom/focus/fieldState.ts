/** What the user can change of a form field. */
export type FieldState = string | boolean | string[] | FileList | null

const isTickable = (field: HTMLElement): field is HTMLInputElement =>
  field.matches('[type=checkbox],[type=radio]')

export function readFieldState(field: HTMLElement): FieldState {
  if (isTickable(field)) return field.checked
  const { selectedOptions, files, value } = field as Partial<HTMLSelectElement & HTMLInputElement>
  if (selectedOptions) return [...selectedOptions].map((option) => option.value)
  return field.matches('[type=file]') ? files! : (value ?? field.innerHTML)
}

/** Gives a field the state that `from` had, in the way that its framework hears of a user doing so. */
export function writeFieldState(field: HTMLElement, state: FieldState, from: HTMLElement): void {
  // A hidden field belongs to a widget, which would go on showing its own value.
  if (field.matches('[type=hidden]') || field.tagName !== from.tagName) return
  const input = field as HTMLInputElement

  if (isTickable(field)) {
    // React hears only clicks. A radio button is unticked by the click on another.
    if (field.checked !== state && (state || field.type === 'checkbox')) field.click()
    return
  }
  if (Array.isArray(state)) {
    if (JSON.stringify(readFieldState(field)) === JSON.stringify(state)) return
    const { options } = field as HTMLSelectElement
    for (const option of options) option.selected = state.includes(option.value)
  } else if (typeof state === 'object') {
    if (!state?.length || input.files === state) return
    input.files = state
  } else if (readFieldState(field) === state) {
    return
  } else if ('value' in field) {
    // React watches the element's own `value`, and ignores an event that follows a write to it.
    Reflect.set(Object.getPrototypeOf(field), 'value', state, field)
  } else {
    field.replaceChildren(...from.cloneNode(true).childNodes)
  }
  for (const type of ['input', 'change']) field.dispatchEvent(new Event(type, { bubbles: true }))
}
