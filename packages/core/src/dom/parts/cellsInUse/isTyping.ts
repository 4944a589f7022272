/** Whether an event only edits the text of a field. That opens nothing, and has its effect at once. */
export function isTyping({ type, target, key }: Event & { key?: string }): boolean {
  const isEdit = type === 'input' || (type === 'keydown' && key?.length === 1)
  return isEdit && typeof (target as Partial<HTMLInputElement>).selectionStart === 'number'
}
