import { isWords, NAMES, NO_WORDS, rateAsTitle } from '../../../model/findTitleColumn'
import { isSameList } from '../../../model/isSameList'
import { readSafely } from '../../../model/readSafely'
import { readColumnKey, readOption } from '../../../model/settings'
import { DEFAULT_PRIORITY, toFitColumn } from '../../../model/toFitColumn'
import type { HostColumn, HostTable } from '../../../model/types/host'
import type { TitleColumnInputs } from '../../../model/types/inputs'
import { isShown } from '../../grid/box'
import { findCells, type Grid } from '../../grid/readGrid'
import { readCellTexts } from '../../grid/readWords'
import { isBlank } from '../../watch/isBlank'
import type { CreatePart, Result } from '../part'

const TEXT_FIELD = 'textarea,input:is([type=text],:not([type]))'

function readWordsOf(cell: HTMLElement): string {
  const texts = readCellTexts(cell)
  const field = cell.querySelector<HTMLInputElement>(TEXT_FIELD)
  if (field) texts.push(field.value)
  // A name may have a date under it, which must not make a date of the whole.
  return texts.filter(isWords).join(' ') || texts.join(' ')
}

function rateCells(table: HostTable, { id, accessorFn }: HostColumn, cells: HTMLElement[]): number {
  const texts = cells.map(readWordsOf)
  const value = accessorFn && readSafely(() => table.getRowModel().rows[0]!.getValue(id))
  // A time or a number is no name, though it reads "about 2 hours ago".
  const isFigure =
    value instanceof Date || /^[\d:.+TZ -]+$/.test(typeof value === 'object' ? '' : String(value))
  const hasText = texts.some((text) => text && !(isFigure && /\p{Nd}/u.test(text)))
  // The fields of a new form are still empty.
  if (!hasText && !cells[0]?.querySelector(TEXT_FIELD)) return NO_WORDS
  const rating = rateAsTitle(id, texts)
  // With no accessor, one or two texts that repeat are those of buttons: "Edit", or "Start" and "Stop".
  return accessorFn || rating === NAMES || new Set(texts).size > 2 ? rating : NO_WORDS
}

/**
 * Finds the column that names the rows by what its cells show. Each column is looked at once, so other
 * rows keep the answer, unless there are more of them than it was found on.
 */
export const titleColumn: CreatePart<TitleColumnInputs> = ({ model }) => {
  const { table } = model
  const ratings = new Map<string, number>()
  /** Columns whose cells had no text, which may yet load some. */
  const emptyIds = new Set<string>()
  let rowCount = 0

  /** Nothing for a column that has never been in the grid with real rows. */
  function rate(grid: Grid, column: HostColumn): number | undefined {
    const index = grid.columns.indexOf(column)
    if (index >= 0 && !grid.layout.probed.includes(column)) {
      const cells = findCells(grid, index, grid.sample)
      const hasText = cells.some((cell) => cell.textContent)
      if ((hasText && emptyIds.delete(column.id)) || !ratings.has(column.id)) {
        ratings.set(column.id, rateCells(table, column, cells))
        if (!hasText) emptyIds.add(column.id)
      }
    }
    return ratings.get(column.id)
  }

  function findTitleIds(grid: Grid): string[] {
    const candidates = grid.layout.visible
      .map((column) => ({ column, ...toFitColumn(table, column, {}) }))
      .filter(({ column, collapseBelow }) => {
        const isLeaving = collapseBelow || readColumnKey(table, column, 'collapseInto')
        return !isLeaving && !column.columnDef.isDetailsToggle
      })
      .sort((a, b) => a.priority - b.priority)
    /** These collapsed before the rows came. They come back to be looked at, as on any other load. */
    const unseenIds: string[] = []
    let bestIds: string[] = []
    let bestRating = NO_WORDS
    let topPriority = Infinity
    for (const { id, column, priority, isData } of candidates) {
      if (priority > topPriority || bestRating === NAMES) break
      const rating = rate(grid, column)
      if (rating === undefined && priority === DEFAULT_PRIORITY) unseenIds.push(id)
      if (rating && rating > bestRating) [bestIds, bestRating] = [[id], rating]
      if (rating || isData) topPriority = priority
    }
    return [...unseenIds, ...bestIds]
  }

  function read(grid: Grid): Result<TitleColumnInputs> | void {
    // A server's first paint has gone by the values, and the fit must agree with it.
    if (readOption(table, 'enableCollapseStyles') || !grid.heads.length) return
    if (isBlank(table, grid)) return
    if (grid.sample.length > rowCount) {
      if (!isShown(grid.element)) return
      rowCount = grid.sample.length
      ratings.clear()
    }
    const titleIds = findTitleIds(grid)
    if (isSameList(titleIds, model.getInputs().titleIds ?? [])) return
    // The column that names the rows is measured in its own way, so the layout must know it first.
    return { inputs: { titleIds }, precedesFit: titleIds.some((id) => id !== grid.layout.titleId) }
  }

  return {
    concerns: ['rows', 'cells', 'text', 'layout', 'width'],
    beforeFit: read,
    afterRender: read,
  }
}
