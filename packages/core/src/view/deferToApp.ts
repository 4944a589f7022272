interface Foldable {
  getFoldedCells: () => unknown[]
}

const views = new WeakMap<Foldable, Foldable>()

/**
 * A host's binding puts a `FoldedCells` after each value, but the app's cell may render one too.
 * This returns a copy of the cell for the binding's, which shows nothing once the app has called
 * `getFoldedCells()`. Call it before the app's renderer runs.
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
