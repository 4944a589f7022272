import { getBare, isOurs, type Contender } from '../contenders'
import { WIDEST, type Size } from '../createLab'
import { formatMs, formatRatio } from '../format'
import { atMost, choose, withBare, type Run, type Section } from '../section'
import { median } from '../statistics'
import { sweep } from '../sweep'
import { takeTurns } from '../takeTurns'

interface Scale {
  title: string
  sizes: [small: Size, large: Size]
  /** How much dearer a resize may get. */
  resizeLimit: number
}

const SCALES: Scale[] = [
  {
    title: '20 to 200 columns',
    sizes: [
      { pageSize: 100, columnCount: 20 },
      { pageSize: 100, columnCount: 200 },
    ],
    resizeLimit: 10,
  },
  {
    title: '10,000 to 100,000 rows',
    sizes: [
      { pageSize: 100, rowCount: 10_000 },
      { pageSize: 100, rowCount: 100_000 },
    ],
    // It should not grow at all. The rest is room for noise.
    resizeLimit: 1.2,
  },
]

async function measureScale(run: Run, contenders: Contender[], scale: Scale): Promise<void> {
  const tables = contenders.flatMap((contender) => scale.sizes.map((size) => ({ contender, size })))
  const mounts = await takeTurns(tables, run.repeats, async ({ contender, size }, round) => {
    const tab = await run.openTab(contender, size)
    const { ms } = await tab.measure({ type: 'mount', width: WIDEST })
    // Our last ones stay open for the sweep.
    const isKept = isOurs(contender) && round === run.repeats - 1
    if (!isKept) await tab.close()
    return { ms, tabs: isKept ? [tab] : [] }
  })
  const tabs = [...mounts.values()].flat().flatMap((mount) => mount.tabs)
  const sweeps = await sweep(tabs, run.repeats)
  await Promise.all(tabs.map((tab) => tab.close()))

  const getMountTimes = (contender: Contender): number[] =>
    tables
      .filter((table) => table.contender === contender)
      .map((table) => median(mounts.get(table)!.map(({ ms }) => ms)))
  const getGrowth = ([small, large]: number[]): number => large! / small!

  const body = contenders.flatMap((contender) => {
    const own = sweeps.filter((_, i) => tabs[i]!.contender === contender)
    const mountLimit = Math.max(10, getGrowth(getMountTimes(getBare(contender))))
    const actions: [name: string, times: number[], limit: number, target: string][] = [
      ['Mount', getMountTimes(contender), mountLimit, 'no faster than the job'],
    ]
    if (isOurs(contender)) {
      const limit = [scale.resizeLimit, `at most ${scale.resizeLimit}×`] as const
      actions.push(
        ['Changing step', own.map((result) => result.changingMs), ...limit],
        ['Unchanged step', own.map((result) => result.unchangedMs), ...limit],
      )
    }
    return actions.map(([name, times, limit, target]) => {
      if (isOurs(contender)) {
        run.judge({
          target: `${name}, ${scale.title}: grows ${target}`,
          subject: contender.label,
          ...atMost(limit, getGrowth(times)),
        })
      }
      return [contender.label, name, ...times.map(formatMs), formatRatio(getGrowth(times))]
    })
  })
  run.report(
    `From ${scale.title}, 100 rows rendered`,
    ['Contender', 'Action', 'Small, ms', 'Large, ms', 'Growth'],
    body,
  )
}

export const scaling: Section = async (run) => {
  const contenders = withBare(choose(run, (it) => isOurs(it) && it.id === it.library))
  for (const scale of SCALES) await measureScale(run, contenders, scale)
}
