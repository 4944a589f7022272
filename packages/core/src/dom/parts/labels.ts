import type { Model } from '../../model/createModel'
import { hasHeaderRenderer } from '../../model/hasHeaderRenderer'
import type { HostColumn } from '../../model/types/host'
import { placeHeaderRows, type Grid } from '../grid/readGrid'
import { readWords } from '../grid/readWords'

/** Whether a column's label can be known only by rendering its header. */
const needsReading = ({ table }: Model, column: HostColumn): boolean =>
  column.columnDef.detailsLabel === undefined &&
  !column.columnDef.isDetailsToggle &&
  hasHeaderRenderer(table, column)

/** Tells whether that calls for a render. */
function learn(model: Model, headers: [columnId: string, header: Element][]): boolean {
  const { labels } = model.getInputs()
  const news = headers
    .map(([id, header]) => [id, readWords(header)] as const)
    .filter(([id, words]) => words !== labels?.get(id))
  return news.length > 0 && model.update({ labels: new Map([...(labels ?? []), ...news]) })
}

/** Learns the labels of the columns in the grid, from their header cells. */
export function learnGridLabels(model: Model, grid: Grid): void {
  const { absent, collapsed } = model.getLayout()
  const leafRow = placeHeaderRows(grid)[model.table.getHeaderGroups().length - 1]
  learn(
    model,
    grid.columns.flatMap((column, i) => {
      const cell = leafRow?.cells[grid.positions[i]!]
      const isShown = cell && !absent.has(column.id) && !collapsed.includes(column)
      return isShown && needsReading(model, column) ? [[column.id, cell] as [string, Element]] : []
    }),
  )
}

/** The collapsed columns, and their groups, whose headers an adapter must render for their words. */
export function getColumnsToRead(model: Model): HostColumn[] {
  const withGroups = (column: HostColumn | undefined): HostColumn[] =>
    column ? [column, ...withGroups(column.parent)] : []
  const columns = new Set(model.getLayout().collapsed.flatMap(withGroups))
  return [...columns].filter((column) => needsReading(model, column))
}

/**
 * Follows the words of the headers that an adapter renders into `sheet`, which is in no document.
 * Each is in a child with its column's id as `data-column-id`. Returns a function that stops.
 */
export function followLabels(model: Model, sheet: HTMLElement): () => void {
  function read(): void {
    const headers = [...sheet.children] as HTMLElement[]
    if (
      learn(
        model,
        headers.map((header) => [header.dataset.columnId!, header]),
      )
    )
      model.notify()
  }
  const observer = new MutationObserver(read)
  observer.observe(sheet, { childList: true, characterData: true, subtree: true })
  read()
  return () => observer.disconnect()
}
