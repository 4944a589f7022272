// For development only: use it behind a `NODE_ENV` check, so that bundlers drop this file.
import { sum } from '../../fit/sum'
import type { Model } from '../../model/types/model'
import { CANNOT_HIDE, explainFit, explainStay, NAMES_ROWS } from '../../model/explainFit'
import { infoOnce } from '../../model/infoOnce'
import { isEnabled, readColumnKey } from '../../model/settings'
import { isToggleColumn, toFitTable } from '../../model/toFitTable'
import { isOverflowing } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import { isBlank } from '../watch/isBlank'
import type { AnyPart } from './part'

const lowerFirst = (sentence = ''): string => sentence.replace(/./, (first) => first.toLowerCase())

/** Which column was taken to name the rows, if columns have collapsed and none has a priority. */
function describeGuess({ table }: Model, grid: Grid): string | void {
  const { visible, isShortOfRoom } = grid.layout
  const hasPriority = visible.some(
    (column) => readColumnKey(table, column, 'responsivePriority') !== undefined,
  )
  if (!isShortOfRoom || hasPriority || isBlank(table, grid)) return
  const title = explainFit(table).find(({ reason }) => reason.startsWith(NAMES_ROWS))
  if (!title) return
  return (
    `No column has a priority, so "${title.id}" ${lowerFirst(title.reason)}. To choose another, give ` +
    'it responsivePriority: 1. console.table(explainFit(table)) says where each column is, and why.'
  )
}

/** Which columns stay in a table that cannot fit, and why. */
function describeOverflow(model: Model, grid: Grid): string | void {
  const inputs = model.getInputs()
  // A cell in use has a message of its own.
  if (inputs.holds?.size) return
  const staying = grid.columns.filter((column) => !isToggleColumn(column))
  const reasons = staying.map((column) => explainStay(model, column))
  if (!reasons.every(Boolean)) return

  // Text that wraps is squeezed long before the table overflows.
  const { columns, space } = toFitTable(model.table, staying, inputs)
  const isSqueezed = space.width > 0 && sum(columns.map(({ width }) => width)) > space.width
  const isForHiding = reasons.filter((reason) => reason === CANNOT_HIDE).length > 1
  if (!isOverflowing(grid) && !(isSqueezed && isForHiding)) return

  const list = staying.map(({ id }, i) => `"${id}" ${lowerFirst(reasons[i])}`).join(', ')
  return (
    `The table does not fit in ${Math.round(space.width)} px, and no more columns can collapse: ` +
    `${list}. To let one go, give it collapse: 'auto' and a responsivePriority above 1.`
  )
}

/** For each table, the messages that it has yet to give. */
const untold = new WeakMap<Model, Set<typeof describeGuess>>()

/** Tells the developer of the fit's choices, once each. Nothing need be wrong with the app. */
export const advice: AnyPart = ({ model }) => ({
  concerns: ['sizes'],

  afterFit(grid) {
    if (!isEnabled(model.table) || model.getInputs().stuck || !grid.heads.length) return
    const describers = untold.get(model) ?? new Set([describeOverflow, describeGuess])
    untold.set(model, describers)
    for (const describe of describers) {
      const message = describe(model, grid)
      if (!message) continue
      describers.delete(describe)
      infoOnce(model.table, message)
    }
  },
})
