import type { Model } from './types/model'
import { explainFit, IN_USE } from './explainFit'
import { infoOnce } from './infoOnce'

/** Names each column that would have moved, but for a cell that has state to lose. */
export function explainHolds(model: Model, findCells: () => { columnId?: string }[]): void {
  if (!model.getInputs().holds?.size) return
  const heldIds = findCells().map(({ columnId }) => columnId)
  for (const { id, reason } of explainFit(model.table)) {
    if (reason !== IN_USE || !heldIds.includes(id)) continue
    infoOnce(
      model.table,
      `Column "${id}" stays where it is, because a cell in it is in use and moving it could lose its state. ` +
        'If its cells keep their state elsewhere, as in a store or a form library, give it enableRemount: true.',
    )
  }
}
