// For development only: use it behind a `NODE_ENV` check, so that bundlers drop this file.
import { sum } from '../../fit/sum'
import type { Model } from '../../model/createModel'
import { infoOnce } from '../../model/infoOnce'
import { isEnabled, readColumnKey } from '../../model/settings'
import { isToggleColumn, toFitTable } from '../../model/toFitTable'
import type { HostColumn } from '../../model/types/host'
import { isOverflowing } from '../grid/box'
import type { CreatePart } from './part'

const HIDING = 'has enableHiding: false'

/** Why a column cannot collapse, or nothing if it can. */
function findReason({ table, getLayout, getInputs }: Model, column: HostColumn): string | void {
  if (column.getCanCollapse()) {
    return column.id === getLayout().titleId ? 'names the rows' : undefined
  }
  const priority = readColumnKey(table, column, 'responsivePriority') ?? Infinity
  if (readColumnKey(table, column, 'collapse') === 'never') return "has collapse: 'never'"
  if (priority <= 1) return `has responsivePriority: ${priority}`
  if (column.getIsPinned?.()) return 'is pinned'
  if (column.getIsGrouped?.()) return 'is grouped'
  return getInputs().controlIds?.includes(column.id) ? 'holds only a control' : HIDING
}

const explained = new WeakSet<Model>()

/** Says once which columns stay in a table that cannot fit, and why. Nothing need be wrong with the app. */
export const explainFit: CreatePart = ({ model }) => ({
  concerns: ['sizes'],

  afterFit(grid) {
    const { table } = model
    const inputs = model.getInputs()
    // A cell in use has a message of its own.
    if (explained.has(model) || !isEnabled(table) || inputs.stuck || inputs.holds?.size) return
    const staying = grid.columns.filter((column) => !isToggleColumn(column))
    const reasons = staying.map((column) => findReason(model, column))
    if (!grid.heads.length || !reasons.every(Boolean)) return

    // Text that wraps is squeezed long before the table overflows.
    const { columns, space } = toFitTable(table, staying, inputs)
    const isSqueezed = space.width > 0 && sum(columns.map(({ width }) => width)) > space.width
    const isForHiding = reasons.filter((reason) => reason === HIDING).length > 1
    if (!isOverflowing(grid) && !(isSqueezed && isForHiding)) return

    explained.add(model)
    const list = staying.map(({ id }, i) => `"${id}" ${reasons[i]}`).join(', ')
    infoOnce(
      table,
      `The table does not fit in ${Math.round(space.width)} px, and no more columns can collapse: ` +
        `${list}. To let one go, give it collapse: 'auto' and a responsivePriority above 1.`,
    )
  },
})
