import { readStyle } from '../grid/box'
import { ANY_PANEL } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import { onAbort } from '../watch/listen'
import type { CreatePart, PartContext } from './part'

function createSpacer({ ownerDocument, tagName }: HTMLElement): HTMLElement {
  const spacer = ownerDocument.createElement(tagName)
  spacer.hidden = true
  // A table's own CSS may give its rows a `display`, which would outrank that.
  spacer.style.display = 'none'
  return spacer
}

/**
 * Whether rows are striped, as by `tr:nth-child(odd)`. It puts a row before the last two and sees if
 * they change. That restyles few rows, and `:hover` can hide the stripe of only one of them.
 */
function testStripes(grid: Grid, apply: PartContext['apply']): boolean | undefined {
  const rows = grid
    .getDataRows()
    .slice(-2)
    .map(({ row }) => row)
  const [first] = rows
  if (!first) return
  const boxes = rows.flatMap((row) => [row, (row.lastElementChild ?? row) as HTMLElement])
  const readLook = (): string =>
    boxes.map((box) => readStyle(box, 'background') + readStyle(box, 'box-shadow')).join()
  apply({ rules: [[boxes, { transition: 'none' }]] })
  const before = readLook()
  const extra = createSpacer(first)
  first.before(extra)
  const after = readLook()
  extra.remove()
  // Reading restyles the rows now, while transitions are off. Later they would fade back.
  readLook()
  apply({ rules: [] })
  return before !== after
}

/** In a table whose rows are styled by their position, puts a hidden row after each details row. */
export const stripes: CreatePart = ({ signal, apply }) => {
  let isStriped: boolean | undefined
  let spacers = new Map<HTMLElement, HTMLElement>()
  onAbort(signal, () => spacers.forEach((spacer) => spacer.remove()))

  function hasRowAfter(row: Element): boolean {
    const next = row.nextElementSibling
    return !!next && (next.childElementCount > 0 || hasRowAfter(next))
  }

  function update(grid: Grid): void {
    // The last row stays the last child, for rules that take its border away.
    const rows = grid
      .getDetailsRows()
      .filter(
        (row) =>
          row.matches('[data-details-row],tbody>[data-details-header-row]') ||
          row.querySelector(ANY_PANEL),
      )
      // Nuxt UI's row for details is there without us too, under a row that is expanded.
      .filter((row) => !row.matches('[data-expanded=true]+:not([data-details-row],[hidden])'))
      .filter(hasRowAfter)
    if (rows.length) isStriped ??= testStripes(grid, apply)
    const old = spacers
    spacers = new Map(isStriped ? rows.map((row) => [row, old.get(row) ?? createSpacer(row)]) : [])
    old.forEach((spacer, row) => spacers.has(row) || spacer.remove())
    spacers.forEach((spacer, row) => row.nextElementSibling === spacer || row.after(spacer))
  }

  return { concerns: ['details', 'rows', 'layout'], afterRender: update, afterFit: update }
}
