import { readFileSync, writeFileSync } from 'node:fs'

const PAGE = new URL('../../../docs/performance.md', import.meta.url)
const START = '<!-- figures:start -->'
const END = '<!-- figures:end -->'

export function writeFigures(figures: string): void {
  const page = readFileSync(PAGE, 'utf8')
  const [start, end] = [page.indexOf(START), page.indexOf(END)]
  if (start < 0 || end < start) {
    throw new Error(`docs/performance.md must have ${START} and then ${END}.`)
  }
  writeFileSync(PAGE, `${page.slice(0, start)}${START}\n\n${figures}\n\n${page.slice(end)}`)
}
