// For `wrapLines: 2` and more: the least width at which no value takes more lines than that.
import { padding } from '../grid/box'
import { FOLDED } from '../grid/markers'
import type { Rule } from '../styles/createStyles'
import type { Ruler } from './createRuler'
import { takeLongest } from './findShrinkingContent'
import type { Reading } from './readMaxContent'
import { isSizedByText } from './readUsualWidths'

/** How many of a column's cells are followed. The longest need the most room. */
const SAMPLE_CELLS = 30
/** What `line-height: normal` comes to, for each pixel of font size. */
const NORMAL_LINE_HEIGHT = 1.2
/** Boxes that shrink without taking more lines, so that counting lines says nothing of their need. */
const RESIZABLE = 'img,video,canvas,input,select,textarea,progress,meter'

/** By column index: whether its cells, as they are laid out then, are within their lines. */
type LineTests = Map<number, () => boolean>

function readContentHeight(cell: HTMLElement): number {
  const range = cell.ownerDocument.createRange()
  range.selectNodeContents(cell)
  // What has folded under the value takes lines of its own.
  const folded = cell.querySelector(FOLDED)
  if (folded) range.setEndBefore(folded)
  return range.getBoundingClientRect().height
}

function createLineTest(cells: HTMLElement[], lines: number): () => boolean {
  const limits = takeLongest(cells, SAMPLE_CELLS).map((cell) => {
    const { lineHeight, fontSize } = getComputedStyle(cell)
    const line = parseFloat(lineHeight) || parseFloat(fontSize) * NORMAL_LINE_HEIGHT
    return { cell, height: readContentHeight(cell) + (Math.floor(lines) - 0.5) * line }
  })
  return () => limits.every(({ cell, height }) => readContentHeight(cell) < height)
}

/** Call it in the `max-content` layout. Only columns of plain text get a test. */
export function createLineTests(columns: Reading[], lines = 1): LineTests {
  const texts = (lines >= 2 ? columns : []).filter(
    (column) =>
      isSizedByText(column) && !column.cells.some((cell) => cell.querySelector(RESIZABLE)),
  )
  return new Map(
    texts.map(({ index, head, cells }) => [index, createLineTest([head, ...cells], lines)]),
  )
}

const setWidth = ({ head, cellsInDetails, frame }: Reading, width: number): Rule[] => [
  [[head], { 'min-width': `${Math.max(0, width - frame)}px` }],
  [cellsInDetails, { width: `${width - padding(head)}px` }],
]

/** A binary search between `minContent` and the need. Each layout tries a width for every column. */
export function readWrappedWidths(columns: Reading[], ruler: Ruler, tests: LineTests): Reading[] {
  const ranges = columns
    .filter(({ index }) => tests.has(index))
    .map((column) => ({ column, fails: column.minContent - 1, passes: column.need }))
  const middleOf = ({ fails, passes }: (typeof ranges)[number]): number => (fails + passes) / 2

  while (ranges.some(({ fails, passes }) => passes - fails > 1)) {
    ruler.layOut('min-content', ...ranges.flatMap((it) => setWidth(it.column, middleOf(it))))
    for (const range of ranges)
      range[tests.get(range.column.index)!() ? 'passes' : 'fails'] = middleOf(range)
  }
  return columns.map((column) => {
    const range = ranges.find((each) => each.column === column)
    if (!range) return column
    const need = Math.max(range.passes, column.minContent)
    // On three lines or more, the header may need less than was noted for two.
    return { ...column, need, tightNeed: need, headerNeed: 0 }
  })
}
