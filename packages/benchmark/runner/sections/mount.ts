import { getBare, isOurs, type Contender } from '../contenders'
import { HALF_WIDTH, WIDEST } from '../createLab'
import { formatCount, formatTimed } from '../format'
import { atMost, choose, withBare, type Run, type Section } from '../section'
import { median } from '../statistics'
import { takeTurns } from '../takeTurns'

const ACTIONS = ['Mount', 'Page change']

/** The fast path has other markup than the table without the plugin. */
const hasTarget = (contender: Contender): boolean => isOurs(contender) && !contender.isFastPath

/** The time of each action, in a page that has never run the library. */
async function timeActions(
  run: Run,
  contender: Contender,
  pageSize: number,
  width: number,
): Promise<number[]> {
  const tab = await run.openTab(contender, { pageSize })
  const mounted = await tab.measure({ type: 'mount', width })
  const paged = await tab.measure({ type: 'nextPage' })
  await tab.close()
  if (paged.firstRow === mounted.firstRow)
    throw new Error(`${contender.label} did not change page.`)
  return [mounted.ms, paged.ms]
}

export const mount: Section = async (run) => {
  const contenders = withBare(
    choose(run, (it) => it.library !== 'floor' && (it.isFastPath || !it.fillContainer)),
  )
  for (const pageSize of run.rows) {
    const rows = `${formatCount(pageSize)} rows`
    const head = ['Contender']
    const body = contenders.map(({ label }) => [label])

    for (const width of [WIDEST, HALF_WIDTH]) {
      // One width is enough for those that no target depends on, and keeps the run short.
      const entrants = width === WIDEST ? withBare(contenders.filter(hasTarget)) : contenders
      if (!entrants.length) continue
      const samples = await takeTurns(entrants, run.repeats, (contender) =>
        timeActions(run, contender, pageSize, width),
      )
      ACTIONS.forEach((action, i) => {
        const time = (contender: Contender): number =>
          median(samples.get(contender)?.map((times) => times[i]!) ?? [])
        head.push(`${action} at ${width} px`)
        contenders.forEach((contender, row) => {
          const bare = isOurs(contender) ? time(getBare(contender)) : NaN
          body[row]!.push(formatTimed(time(contender), bare))
          if (!hasTarget(contender)) return
          const limit = contender.plugin === 'declared' ? 1.2 : 1.5
          run.judge({
            target: `${action}, ${contender.plugin} widths: at most ${limit}× without the plugin`,
            subject: `${contender.label}, ${rows}, ${width} px`,
            ...atMost(limit, time(contender) / bare),
          })
        })
      })
    }
    run.report(`Mount and page change, ${rows}, in ms (× without the plugin)`, head, body)
  }
}
