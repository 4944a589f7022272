import { getBare, isOurs, type Contender } from '../contenders'
import { WIDEST, type Size } from '../createLab'
import { formatCount, formatMs, formatRatio } from '../format'
import { atMost, choose, withMounted, type Run, type Section } from '../section'
import { median } from '../statistics'
import { takeTurns } from '../takeTurns'

const ROWS = [1000, 10_000] as const
const SAMPLES_PER_REPEAT = 4

/** The median time of a 1 px resize, for each contender at each number of rows. */
async function timeNudges(run: Run, contenders: Contender[]): Promise<number[]> {
  const tables = contenders.flatMap((contender) =>
    ROWS.map((pageSize): [Contender, Size] => [contender, { pageSize, rowCount: pageSize }]),
  )
  const samples = await withMounted(run, tables, WIDEST, (tabs) =>
    takeTurns(tabs, run.repeats * SAMPLES_PER_REPEAT, async (tab, round) => {
      const width = WIDEST - ((round + 1) % 2)
      const { ms, isChanged } = await tab.measure({ type: 'resize', width })
      if (isChanged) throw new Error(`${tab.contender.label} changed its columns at ${width} px.`)
      return ms
    }),
  )
  return [...samples.values()].map(median)
}

/**
 * A resize of 1 px, which changes no column, may cost ten times as much with ten times the rows.
 * All columns fit, so that the table without the plugin shows what the browser's own layout costs.
 */
export const nudge: Section = async (run) => {
  const body: string[][] = []
  for (const ours of choose(run, (it) => isOurs(it) && it.id === it.library)) {
    const bare = getBare(ours)
    const [few, many, bareFew, bareMany] = (await timeNudges(run, [ours, bare])) as [
      number,
      number,
      number,
      number,
    ]
    body.push(
      [ours.label, formatMs(few), formatMs(many), formatRatio(many / few)],
      [bare.label, formatMs(bareFew), formatMs(bareMany), formatRatio(bareMany / bareFew)],
    )
    run.judge({
      target: 'A 1 px resize grows no faster than the rows',
      subject: ours.label,
      ...atMost(ROWS[1] / ROWS[0], many / few),
    })
  }
  run.report(
    'A 1 px resize',
    ['Contender', ...ROWS.map((rows) => `${formatCount(rows)} rows, ms`), 'Growth'],
    body,
  )
}
