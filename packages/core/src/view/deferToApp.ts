interface Foldable {
  getFoldedCells: () => unknown[]
}

const views = new WeakMap<Foldable, Foldable>()

/**
 * The cell, for the `FoldedCells` that the binding places. It has none to show once the app has asked
 * for them itself, so call this before the app's renderer runs, and render it after.
 */
export function deferToApp<TCell extends Foldable>(cell: TCell): TCell {
  if (!views.has(cell)) {
    const { getFoldedCells } = cell
    let isShownByApp = false
    cell.getFoldedCells = () => {
      isShownByApp = true
      return getFoldedCells()
    }
    const value = (): unknown[] => (isShownByApp ? [] : getFoldedCells())
    views.set(cell, Object.create(cell, { getFoldedCells: { value } }))
  }
  return views.get(cell) as TCell
}
