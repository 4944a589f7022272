import { computeLayout } from './computeLayout'
import type { Model } from './createModel'
import { infoOnce } from './infoOnce'

/** Names each column that would have moved, but for a cell that has state to lose. */
export function explainHolds(model: Model, findCells: () => { columnId?: string }[]): void {
  if (!model.getInputs().holds?.size) return
  const { collapsed } = model.getLayout()
  const unheld = computeLayout(model.table, { ...model.getInputs(), holds: undefined })
  const heldIds = findCells().map(({ columnId }) => columnId)
  for (const column of unheld.visible.filter(({ id }) => heldIds.includes(id))) {
    if (collapsed.includes(column) === unheld.collapsed.includes(column)) continue
    infoOnce(
      model.table,
      `Column "${column.id}" stays where it is, because a cell in it is in use and moving it could lose its state. ` +
        'If its cells keep their state elsewhere, as in a store or a form library, give it enableRemount: true.',
    )
  }
}
