import type { HasModel } from '../model/getModel'
import type { HostCell, HostRow } from '../model/types/host'

/** The models of tables whose markup has asked for folded cells, and so will show them. */
export const showingFolded = new WeakSet<object>()

/** Works on the cell that it is called on. */
export function getFoldedCells(this: HostCell): HostCell[] {
  const model = (this.row as HostRow & HasModel)._getCollapseModel()
  const { folded } = model.getLayout()
  showingFolded.add(model)
  if (!folded.size) return []
  return this.row.getAllCells().filter(({ column }) => folded.get(column.id) === this.column.id)
}
