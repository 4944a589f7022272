export type Undo = () => void

export const undoAll = (undos: Undo[]): void =>
  undos
    .splice(0)
    .reverse()
    .forEach((undo) => undo())

/** Forces styles on elements, and returns how to put back what was there. */
export function override(elements: HTMLElement[], styles: Record<string, string>): Undo {
  const undos = elements.flatMap(({ style }) =>
    Object.entries(styles).map(([name, value]) => {
      const old = style.getPropertyValue(name)
      const priority = style.getPropertyPriority(name)
      style.setProperty(name, value, 'important')
      return () => style.setProperty(name, old, priority)
    }),
  )
  return () => undoAll(undos)
}
