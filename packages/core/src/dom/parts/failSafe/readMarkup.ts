import type { Layout } from '../../../model/types/layout'
import { isShown } from '../../grid/box'
import type { Grid } from '../../grid/readGrid'

/** What the page shows, in the respects that must change when the columns do. */
export interface Markup {
  layout: Layout
  header: { count: number; html: string } | undefined
  rows: { row: HTMLElement; count: number; html: string }[]
}

export function readMarkup(
  { element, layout, headerRows, sample }: Grid,
  isShortened: boolean,
): Markup {
  const rows = headerRows.filter(({ spans }) => !spans)
  return {
    layout,
    header: rows[0] && {
      count: rows.at(-1)!.cells.length,
      html: rows.map(({ row }) => row.innerHTML).join(),
    },
    // React does not render a row that Suspense has hidden, but does one that we have.
    rows: sample
      .filter(({ row }) => isShown(isShortened ? element : row))
      .map(({ row, cells }) => ({ row, count: cells.length, html: row.innerHTML })),
  }
}

/** Whether the header and rows have gained or lost cells in step, now that other columns have collapsed. */
export function hasFollowed(before: Markup, after: Markup): boolean {
  const [was, is] = [before, after].map(({ layout }) => [...layout.absent].join())
  if (was === is || !before.rows.length || !after.rows.length) return true
  const gained =
    before.header && after.header
      ? after.header.count - before.header.count
      : after.layout.rendered.size - before.layout.rendered.size
  if (before.header && before.header.html === after.header?.html) return false
  return after.rows.some(({ row, count, html }) => {
    const old = before.rows.find((each) => each.row === row)
    return old ? count - old.count === gained && html !== old.html : count === after.header?.count
  })
}
