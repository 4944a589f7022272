type Field = Partial<HTMLInputElement & Pick<HTMLSelectElement, 'selectedOptions'>> & HTMLElement

/** What the user can change of a field, as text. */
export function readValue(field: Field): string {
  const { type } = field
  if (type === 'checkbox' || type === 'radio') return `${field.checked}`
  if (type === 'select-multiple')
    return [...field.selectedOptions!].map(({ value }) => value).join()
  // A custom element may have either property, and editable text has neither.
  return type ? field.value! : `${field.checked ?? field.value ?? field.innerHTML}`
}

/** Whether a field shows this value of the table's data. */
export function showsValue(field: Field, value: unknown): boolean {
  const text = `${value ?? ''}`
  const shown = readValue(field)
  if (field.type === 'radio') {
    // The button that a choice has unticked goes by the one that it has ticked.
    const group = [...field.ownerDocument.getElementsByName(field.name!)] as HTMLInputElement[]
    return value === field.checked || group.some((it) => it.checked && it.value === text)
  }
  if (field.type === 'checkbox' && Array.isArray(value))
    return value.includes(field.value) === field.checked
  return shown === text || (typeof value === 'number' && shown !== '' && Number(shown) === value)
}
