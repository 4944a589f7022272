import type { Page } from '../styles/createPage'
import { placeDataRows, type Grid } from '../grid/readGrid'

function readLook(row: HTMLElement): string {
  return [row, row.lastElementChild ?? row]
    .map((box) => getComputedStyle(box))
    .map(({ background, boxShadow }) => background + boxShadow)
    .join()
}

/**
 * Whether rows look different when one more comes before them. It is tried on the last two, so that
 * few are restyled, and so that the pointer cannot be on both. Unknown while there are none.
 */
export function testStripes(grid: Grid, page: Page): boolean | undefined {
  const rows = [...placeDataRows(grid)].slice(-2).map(({ row }) => row)
  const [first] = rows
  if (!first) return
  const boxes = rows.flatMap((row) => [row, row.lastElementChild as HTMLElement])
  page.styles.set('measure', [boxes.filter(Boolean), { transition: 'none' }])
  const before = rows.map(readLook).join()
  const extra = first.ownerDocument.createElement(first.tagName)
  first.before(extra)
  const after = rows.map(readLook).join()
  extra.remove()
  // Worked out once more, so that no transition starts from the other look.
  rows.forEach(readLook)
  page.styles.set('measure')
  return before !== after
}
