import { takeLongest } from './findGivingWay'

/** How many of a column's cells are followed. The longest need the most room. */
const SAMPLE_CELLS = 30
/** What `line-height: normal` comes to, for each pixel of font size. */
const NORMAL_LINE_HEIGHT = 1.2

function readContentHeight(cell: HTMLElement): number {
  const range = cell.ownerDocument.createRange()
  range.selectNodeContents(cell)
  return range.getBoundingClientRect().height
}

/** Call while nothing wraps. Returns whether the cells, as they are then, take at most `lines` lines. */
export function createLineTest(cells: HTMLElement[], lines: number): () => boolean {
  const limits = takeLongest(cells, SAMPLE_CELLS).map((cell) => {
    const { lineHeight, fontSize } = getComputedStyle(cell)
    const line = parseFloat(lineHeight) || parseFloat(fontSize) * NORMAL_LINE_HEIGHT
    return { cell, height: readContentHeight(cell) + (Math.floor(lines) - 0.5) * line }
  })
  return () => limits.every(({ cell, height }) => readContentHeight(cell) < height)
}

/** For each range, the least width at which its test passes, or its top. All are halved together. */
export function findLeastWidths(
  ranges: { low: number; high: number; passes: () => boolean }[],
  layOut: (widths: number[]) => void,
): number[] {
  const bounds = ranges.map(({ low, high }) => ({ low: low - 1, high }))
  while (bounds.some(({ low, high }) => high - low > 1)) {
    const middles = bounds.map(({ low, high }) => (low + high) / 2)
    layOut(middles)
    bounds.forEach((bound, i) => {
      bound[ranges[i]!.passes() ? 'high' : 'low'] = middles[i]!
    })
  }
  return bounds.map(({ high }, i) => Math.max(high, ranges[i]!.low))
}
