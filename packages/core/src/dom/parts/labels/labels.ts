import { toId } from '../../../fit/keyOf'
import { isSameList } from '../../../model/isSameList'
import type { LabelsInputs } from '../../../model/types/inputs'
import { hasHeaderRenderer } from '../../../tanstack/hasHeaderRenderer'
import type { HostColumn, HostTable } from '../../../model/types/host'
import type { Grid } from '../../grid/readGrid'
import type { Change } from '../../watch/change'
import type { CreatePart, Result } from '../part'
import { lendHeaderIds } from './lendHeaderIds'
import { readHeaders } from './readHeaders'

/** Whether a column's label can be known only by rendering its header. */
const needsReading = (table: HostTable, column: HostColumn): boolean =>
  column.columnDef.detailsLabel === undefined &&
  !column.columnDef.isDetailsToggle &&
  hasHeaderRenderer(table, column)

const withGroups = (column: HostColumn | undefined): HostColumn[] =>
  column ? [column, ...withGroups(column.parent)] : []

/** "Orders (3)" becoming "Orders (4)" is no change of language. */
const withoutFigures = (words: string): string => words.replace(/\d/g, '')

/** The text of the values that stand beside a label now. */
const readLabelledValues = ({ find }: Grid): string =>
  find('dt+dd')
    .map((value) => value.textContent)
    .join()

const HEADER_CHANGES: Change[] = ['headers', 'layout', 'theme']

/**
 * Reads each column's label from its header while that is in the grid. A collapsed column whose label
 * is unknown or out of date goes there for a moment, with empty cells.
 */
export const labels: CreatePart<LabelsInputs> = ({ model, container }) => {
  const { table, getState } = model
  /** The columns whose labels are up to date. */
  const known = new Set(model.getInputs().labels?.keys())
  let words = new Map(model.getInputs().labels)
  let inSight = new Map<string, string>()
  let lastLanguage: unknown
  let lastState: unknown[] | undefined
  let { columns } = table.options
  /** Whether the app makes new `columns` on every render, ours included. */
  let areColumnsInline = false
  let lastValues = ''

  function read(grid: Grid): Result<LabelsInputs> {
    const seen = readHeaders(table, grid)
    const language = container.closest('[lang]')?.getAttribute('lang')
    // When the headers in sight change their words, the collapsed ones may have too. But a header
    // that says "Price, sorted" or "2 selected" changes for this state alone.
    const state = (['sorting', 'columnFilters', 'rowSelection'] as const).map(getState)
    const hasOtherWords = [...seen].some(
      ([id, text]) =>
        inSight.has(id) && withoutFigures(text) !== withoutFigures(words.get(id) ?? text),
    )
    const isStateSame = isSameList(state, lastState)
    if (lastState && (language !== lastLanguage || (hasOtherWords && isStateSame))) known.clear()
    lastLanguage = language
    lastState = state
    inSight = seen

    for (const id of seen.keys()) known.add(id)
    words = new Map([...words, ...seen])
    const isDone = model.getInputs().unlabelledIds && { unlabelledIds: undefined }
    return { inputs: { labels: words, ...isDone } }
  }

  /**
   * New definitions may have other headers. Inline ones are new on every render, so they count only
   * when the values in details have changed too, as from euros to yen.
   */
  function forgetIfRedefined(grid: Grid): void {
    if (columns === table.options.columns) return
    columns = table.options.columns
    const values = readLabelledValues(grid)
    if (!areColumnsInline || values !== lastValues) known.clear()
    lastValues = values
  }

  return {
    concerns: [...HEADER_CHANGES, 'data', 'details'],

    beforeFit(grid, changes) {
      forgetIfRedefined(grid)
      if (HEADER_CHANGES.some((change) => changes.has(change))) return read(grid)
    },

    afterRender(grid) {
      areColumnsInline = columns !== table.options.columns
      columns = table.options.columns
      return read(grid)
    },

    afterFit(grid) {
      lendHeaderIds(grid)
      const { collapsed, immovable, isPrinting } = grid.layout
      if (isPrinting || !grid.heads.length) return
      const isUnknown = (column: HostColumn): boolean =>
        !known.has(column.id) && needsReading(table, column)
      const unlabelled = collapsed.filter(
        (column) => !immovable.includes(column) && withGroups(column).some(isUnknown),
      )
      // One try each, or a table with no cell for such a header would render for ever.
      for (const { id } of unlabelled.flatMap(withGroups)) known.add(id)
      if (unlabelled.length) return { inputs: { unlabelledIds: unlabelled.map(toId) } }
    },
  }
}
