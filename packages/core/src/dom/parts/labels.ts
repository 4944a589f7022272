import { hasHeaderRenderer } from '../../model/hasHeaderRenderer'
import type { HostColumn, HostTable } from '../../model/types/host'
import type { Grid } from '../grid/readGrid'
import { readWords } from '../grid/readWords'
import type { CreatePart, Result } from './part'

/** Whether a column's label can be known only by rendering its header. */
const needsReading = (table: HostTable, column: HostColumn): boolean =>
  column.columnDef.detailsLabel === undefined &&
  !column.columnDef.isDetailsToggle &&
  hasHeaderRenderer(table, column)

const withGroups = (column: HostColumn | undefined): HostColumn[] =>
  column ? [column, ...withGroups(column.parent)] : []

/** The words of each header in the grid, groups too, by column id. */
function readHeaders(table: HostTable, { headerRows, positions }: Grid): Map<string, string> {
  const words = new Map<string, string>()
  const groups = [...table.getHeaderGroups()]
  for (const { cells, spans } of headerRows) {
    // A toolbar or a progress bar.
    if (spans && groups[0]?.headers.length !== 1) continue
    let index = 0
    for (const { column, colSpan, isPlaceholder } of groups.shift()?.headers ?? []) {
      const cell = cells[positions[index]!]
      if (cell && !isPlaceholder) words.set(column.id, readWords(cell))
      index += colSpan
    }
  }
  return words
}

/** A count in a header says nothing of the language. */
const withoutFigures = (words: string): string => words.replace(/\d/g, '')

/**
 * Reads each column's label from its header while that is in the grid. A collapsed column whose label
 * is unknown, or out of date after a change of language, goes there for a moment with empty cells.
 */
export const labels: CreatePart = ({ model, container }) => {
  const { table, getState } = model
  /** The columns whose labels are up to date. */
  const known = new Set(model.getInputs().labels?.keys())
  let words = new Map(model.getInputs().labels)
  let inSight = new Map<string, string>()
  let last: { language: unknown; state: unknown[] } | undefined

  function read(grid: Grid): Result {
    const seen = readHeaders(table, grid)
    const language = container.closest('[lang]')?.getAttribute('lang')
    // A header that tells of these changes its words for a reason of its own.
    const state = (['sorting', 'columnFilters', 'rowSelection'] as const).map(getState)
    const hasOtherWords = [...seen].some(
      ([id, text]) =>
        inSight.has(id) && withoutFigures(text) !== withoutFigures(words.get(id) ?? text),
    )
    const isStateSame = state.every((part, i) => part === last?.state[i])
    if (last && (language !== last.language || (hasOtherWords && isStateSame))) known.clear()
    last = { language, state }
    inSight = seen

    for (const id of seen.keys()) known.add(id)
    if ([...seen].some(([id, text]) => text !== words.get(id))) words = new Map([...words, ...seen])
    const isDone = model.getInputs().unlabelledIds && { unlabelledIds: undefined }
    return { inputs: { labels: words, ...isDone } }
  }

  return {
    concerns: ['headers', 'layout', 'theme'],
    beforeFit: read,
    afterRender: read,

    afterFit({ layout, heads }) {
      const { stuck, holds } = model.getInputs()
      if (stuck || layout.isPrinting || !heads.length) return
      const isUnknown = (column: HostColumn): boolean =>
        !known.has(column.id) && needsReading(table, column)
      const columns = layout.collapsed.filter(
        (column) => !holds?.has(column.id) && withGroups(column).some(isUnknown),
      )
      // Once is enough, even if the markup has no place for them.
      for (const { id } of columns.flatMap(withGroups)) known.add(id)
      if (columns.length) return { inputs: { unlabelledIds: columns.map(({ id }) => id) } }
    },
  }
}
