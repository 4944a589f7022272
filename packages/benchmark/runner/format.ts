/** For a figure that was not measured, or does not apply. */
export const NONE = '–'

export const formatCount = (count: number): string => count.toLocaleString('en-US')

export const formatMs = (ms: number): string =>
  Number.isNaN(ms) ? NONE : ms < 100 ? ms.toFixed(1) : formatCount(Math.round(ms))

export const formatRatio = (ratio: number): string =>
  Number.isNaN(ratio) ? NONE : `${ratio.toFixed(2)}×`

/** A time, and its ratio to a baseline if there is one. */
export const formatTimed = (ms: number, baseline = NaN): string =>
  formatMs(ms) + (Number.isNaN(ms / baseline) ? '' : ` (${formatRatio(ms / baseline)})`)

/** Markdown, padded so that it reads in a terminal too. */
export function formatTable(head: string[], body: (string | number)[][]): string {
  const rows = [head, ...body].map((row) =>
    row.map((cell) => (typeof cell === 'number' ? formatCount(cell) : cell)),
  )
  const widths = head.map((_, i) => Math.max(3, ...rows.map((row) => row[i]!.length)))
  rows.splice(
    1,
    0,
    widths.map((width) => '-'.repeat(width)),
  )
  return rows
    .map((row) => `| ${row.map((cell, i) => cell.padEnd(widths[i]!)).join(' | ')} |`)
    .join('\n')
}
