import { getContender } from '../contenders'
import type { Sample, Size, Tab } from '../createLab'
import { formatMs, formatRatio } from '../format'
import { atMost, withMounted, type Run, type Section } from '../section'
import { median } from '../statistics'
import { takeTurns } from '../takeTurns'

export const WIDTH = 390
export const SIZE: Size = {
  pageSize: 100,
  rowCount: 100,
  columnCount: 14,
  hasIcons: true,
  windowWidth: WIDTH,
}
/** These jobs are short, and the median of a handful can fall on either side of a target. */
export const SAMPLES_PER_REPEAT = 6
const ours = getContender('react')
const bare = getContender('react-without')

/** Six pixels in twelve steps, from the phone's width or back to it. */
const slide = (round: number): number[] =>
  Array.from({ length: 12 }, (_, i) => WIDTH - (round % 2 ? 11 - i : i + 1) / 2)

/** Status stays in the grid, Salary is far from it, and Role is the next to return. */
const [IN_GRID, IN_DETAILS, NEXT] = ['c11', 'c7', 'c1']

/** A value in details has no limit, since the ideal table then has nothing to draw. */
const LIVE_JOBS = [
  { job: 'One value changes 20 times', columnId: IN_GRID, limit: 1.3 },
  { job: 'The container slides over such data', columnId: IN_GRID, slides: true, limit: 1.5 },
  { job: 'The same, with the value in details', columnId: IN_DETAILS, slides: true },
  { job: 'The same, in the next column to return', columnId: NEXT, slides: true, limit: 2 },
]

type Row = [job: string, baseline: string, limit: number | undefined, samples: Sample[][]]

export async function timeMounts(run: Run, size: Size, width = WIDTH): Promise<Sample[][]> {
  const samples = await takeTurns([ours, bare], run.repeats, async (contender) => {
    const tab = await run.openTab(contender, size)
    const sample = await tab.measure({ type: 'mount', width })
    await tab.close()
    return sample
  })
  return [...samples.values()]
}

async function timeLiveData(run: Run, tabs: Tab[]): Promise<Row[]> {
  const rows: Row[] = []
  await tabs[0]!.measure({ type: 'toggleRow' })
  for (const { job, columnId, slides, limit } of LIVE_JOBS) {
    const samples = await takeTurns(tabs, run.repeats, (tab, round) =>
      tab.measure({
        type: 'live',
        columnId,
        ...(slides ? { times: 12, widths: slide(round) } : { times: 20 }),
      }),
    )
    rows.push([job, 'ideal', limit, [...samples.values()]])
  }
  return rows
}

async function timeForm(run: Run): Promise<Row[]> {
  const size = { ...SIZE, isForm: true }
  const mounts = await timeMounts(run, size)
  const keys = await withMounted(
    run,
    [
      [ours, size],
      [bare, size],
    ],
    WIDTH,
    (tabs) => takeTurns(tabs, run.repeats, (tab) => tab.measure({ type: 'keys', times: 10 })),
  )
  return [
    ['A form: first mount', 'no plugin', 1.2, mounts],
    ['A form: 10 keystrokes', 'no plugin', 1.2, [...keys.values()]],
  ]
}

export const phone: Section = async (asked) => {
  if (!asked.contenders.includes(ours.id)) return
  const run = { ...asked, repeats: asked.repeats * SAMPLES_PER_REPEAT }
  const mounts = await timeMounts(run, SIZE)
  const { shownColumns } = mounts[0]![0]!
  const hiddenIds = Array.from({ length: SIZE.columnCount! }, (_, i) => `c${i}`).filter(
    (id) => !shownColumns.includes(id),
  )
  const live = await withMounted(
    run,
    [
      [ours, SIZE],
      [bare, { ...SIZE, hiddenIds, hasButtons: true }],
    ],
    WIDTH,
    (tabs) => timeLiveData(run, tabs),
  )

  const rows: Row[] = [['First mount', 'no plugin', 1, mounts], ...live, ...(await timeForm(run))]
  const body = rows.map(([job, baseline, limit, samples]) => {
    const [ms, baselineMs] = samples.map((each) => median(each.map(({ ms }) => ms))) as [
      number,
      number,
    ]
    const mounted = Math.max(...samples[0]!.map(({ cellMounts }) => cellMounts))
    const subject = ours.label
    if (limit) {
      const target = `Phone: ${job}, at most ${limit}× ${baseline}`
      run.judge({ target, subject, ...atMost(limit, ms / baselineMs) })
    }
    if (limit && baseline === 'ideal') {
      const target = 'Phone: live data mounts no cell'
      run.judge({ target, subject: job, measured: `${mounted}`, isMet: !mounted })
    }
    return [
      job,
      formatMs(ms),
      `${formatMs(baselineMs)} (${baseline})`,
      formatRatio(ms / baselineMs),
      mounted,
    ]
  })
  run.report(
    `A ${WIDTH} px page, 100 rows, 14 columns, cells with an icon and text, ${run.repeats} samples`,
    ['Job', 'Ours, ms', 'Baseline, ms', 'Ratio', 'Cells mounted'],
    body,
  )
}
