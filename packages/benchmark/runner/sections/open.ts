import { isOurs } from '../contenders'
import { HALF_WIDTH, type Sample, type Tab } from '../createLab'
import { formatCount, formatMs, NONE } from '../format'
import { choose, withMounted, type Section } from '../section'
import { median } from '../statistics'
import { takeTurns } from '../takeTurns'

async function openAndClose(tab: Tab): Promise<Sample> {
  const opened = await tab.measure({ type: 'toggleRow' })
  const closed = await tab.measure({ type: 'toggleRow' })
  if (opened.openRows !== 1 || closed.openRows) {
    throw new Error(`${tab.contender.label} did not open and close one row.`)
  }
  return opened
}

export const open: Section = async (run) => {
  const contenders = choose(run, (it) => (isOurs(it) ? it.plugin === 'measured' : !it.plugin))
  for (const pageSize of run.rows) {
    const rows = `${formatCount(pageSize)} rows`
    const results = await withMounted(
      run,
      contenders.map((contender) => [contender, { pageSize }]),
      HALF_WIDTH,
      (tabs) => takeTurns(tabs, run.repeats, openAndClose),
    )
    const body = [...results].map(([{ contender }, samples]) => {
      const cells = Math.max(...samples.map((sample) => sample.cellRenders))
      const touched = Math.max(...samples.map((sample) => sample.rowsWithCellsRendered))
      if (contender.isFastPath) {
        run.judge({
          target: "Opening a row, fast path: one row's cells render",
          subject: `${contender.label}, ${rows}`,
          measured: formatCount(touched),
          isMet: touched === 1,
        })
      }
      const counts = isOurs(contender) ? [cells, touched] : [NONE, NONE]
      return [contender.label, formatMs(median(samples.map(({ ms }) => ms))), ...counts]
    })
    run.report(
      `Opening one row, ${rows}, at ${HALF_WIDTH} px`,
      ['Contender', 'ms', 'Cells rendered', 'Rows that they are in'],
      body,
    )
  }
}
