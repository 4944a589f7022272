import { getContender } from '../contenders'
import type { Sample, Size } from '../createLab'
import { formatMs, formatRatio } from '../format'
import { atMost, withMounted, type Run, type Section } from '../section'
import { median } from '../statistics'
import { takeTurns } from '../takeTurns'
import { SAMPLES_PER_REPEAT } from './phone'

/** The cost depends on whether the room that is left over could hold the next column's header. */
const WIDTHS = [328, 343, 360, 375, 390]
const PAGE_SIZE = 25
const COLUMN_COUNT = 14
/** Every page of the staff records is as wide as the last. Real text differs, and has ten pages. */
const TABLES = [
  {
    name: 'staff, 14 columns',
    data: { columnCount: COLUMN_COUNT, hasIcons: true },
    mostTurns: Infinity,
  },
  { name: 'countries, 9 columns', data: { wrappingSet: 'countries' }, mostTurns: 9 },
] as const
const LIMIT = 1.5
const ours = getContender('react')
const bare = getContender('react-without')

/** Ours, and then the ideal table: no plugin, and the same columns hidden by hand. */
async function timePageTurns(
  run: Run,
  data: Partial<Size>,
  width: number,
  turns: number,
): Promise<Sample[][]> {
  const size = {
    ...data,
    pageSize: PAGE_SIZE,
    rowCount: PAGE_SIZE * (turns + 1),
    windowWidth: width,
  }
  const tab = await run.openTab(ours, size)
  const { shownColumns } = await tab.measure({ type: 'mount', width })
  const hiddenIds = Array.from({ length: COLUMN_COUNT }, (_, i) => `c${i}`).filter(
    (id) => !shownColumns.includes(id),
  )
  const samples = await withMounted(
    run,
    [[bare, { ...size, hiddenIds, hasButtons: true }]],
    width,
    (ideal) => takeTurns([tab, ...ideal], turns, (each) => each.measure({ type: 'nextPage' })),
  )
  await tab.close()
  return [...samples.values()]
}

export const paging: Section = async (run) => {
  if (!run.contenders.includes(ours.id)) return
  const body: (string | number)[][] = []
  for (const { name, data, mostTurns } of TABLES) {
    const turns = Math.min(mostTurns, run.repeats * SAMPLES_PER_REPEAT)
    for (const width of WIDTHS) {
      const samples = await timePageTurns(run, data, width, turns)
      const [ms, idealMs] = samples.map((each) => median(each.map((it) => it.ms))) as [
        number,
        number,
      ]
      const target = `Phone: a page turn, at most ${LIMIT}× ideal`
      run.judge({ target, subject: `${name}, ${width} px`, ...atMost(LIMIT, ms / idealMs) })
      const rerendered = samples[0]!.filter(({ tableRenders }) => tableRenders > 1).length
      const times = [formatMs(ms), formatMs(idealMs), formatRatio(ms / idealMs)]
      body.push([name, width, ...times, `${rerendered} of ${turns}`])
    }
  }
  run.report(
    `A page turn on a phone, ${PAGE_SIZE} rows`,
    ['Data', 'Width, px', 'Ours, ms', 'Ideal, ms', 'Ratio', 'Turns with further renders'],
    body,
  )
}
