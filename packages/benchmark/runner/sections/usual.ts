import { getContender } from '../contenders'
import type { Sample, Size } from '../createLab'
import { formatMs, formatRatio } from '../format'
import { atMost, withMounted, type Run, type Section } from '../section'
import { median } from '../statistics'
import { takeTurns } from '../takeTurns'
import { SAMPLES_PER_REPEAT, timeMounts } from './phone'

const WIDTHS = [375, 768]
const PAGE_SIZE = 25
const COLUMN_COUNT = 9
/** The 250 countries fill ten pages. */
const TURNS = 9
const LIMITS = { turn: 1.5, mount: 2 }
const ours = getContender('react')
const bare = getContender('react-without')

const toSize = (width: number): Size => ({
  wrappingSet: 'countries',
  pageSize: PAGE_SIZE,
  rowCount: PAGE_SIZE * (TURNS + 1),
  windowWidth: width,
})

/** Ours, and then the ideal table: no plugin, and the same columns hidden by hand. */
async function timePageTurns(run: Run, width: number): Promise<Sample[][]> {
  const size = toSize(width)
  const tab = await run.openTab(ours, size)
  const { shownColumns } = await tab.measure({ type: 'mount', width })
  const hiddenIds = Array.from({ length: COLUMN_COUNT }, (_, i) => `c${i}`).filter(
    (id) => !shownColumns.includes(id),
  )
  const samples = await withMounted(
    run,
    [[bare, { ...size, hiddenIds, hasButtons: true }]],
    width,
    (ideal) => takeTurns([tab, ...ideal], TURNS, (each) => each.measure({ type: 'nextPage' })),
  )
  await tab.close()
  return [...samples.values()]
}

/** The headline: a page of real rows, as most apps have. */
export const usual: Section = async (run) => {
  if (!run.contenders.includes(ours.id)) return
  const body: (string | number)[][] = []
  function add(job: string, baseline: string, limit: number, width: number, all: Sample[][]): void {
    const [ms, baselineMs] = all.map((each) => median(each.map((it) => it.ms))) as [number, number]
    const target = `A usual page: ${job}, at most ${limit}× ${baseline}`
    run.judge({ target, subject: `${width} px`, ...atMost(limit, ms / baselineMs) })
    const rerendered = all[0]!.filter(({ tableRenders }) => tableRenders > 1).length
    const times = [
      formatMs(ms),
      `${formatMs(baselineMs)} (${baseline})`,
      formatRatio(ms / baselineMs),
    ]
    body.push([job, width, ...times, `${rerendered} of ${all[0]!.length}`])
  }

  for (const width of WIDTHS) {
    const turns: Sample[][] = [[], []]
    for (let round = 0; round < run.repeats; round++)
      (await timePageTurns(run, width)).forEach((samples, i) => turns[i]!.push(...samples))
    add('a page turn', 'ideal', LIMITS.turn, width, turns)
    const repeats = run.repeats * SAMPLES_PER_REPEAT
    const mounts = await timeMounts({ ...run, repeats }, toSize(width), width)
    add('first mount', 'no plugin', LIMITS.mount, width, mounts)
  }
  run.report(
    `A usual page: ${PAGE_SIZE} countries, ${COLUMN_COUNT} columns`,
    ['Job', 'Width, px', 'Ours, ms', 'Baseline, ms', 'Ratio', 'With further renders'],
    body,
  )
}
