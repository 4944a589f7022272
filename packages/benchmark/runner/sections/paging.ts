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
const LIMIT = 1.5
const ours = getContender('react')
const bare = getContender('react-without')

/** Ours, and then the ideal table: no plugin, and the same columns hidden by hand. */
async function timePageTurns(run: Run, width: number, turns: number): Promise<Sample[][]> {
  const size: Size = {
    pageSize: PAGE_SIZE,
    rowCount: PAGE_SIZE * (turns + 2),
    columnCount: COLUMN_COUNT,
    hasIcons: true,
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
  const turns = run.repeats * SAMPLES_PER_REPEAT
  const body: (string | number)[][] = []
  for (const width of WIDTHS) {
    const samples = await timePageTurns(run, width, turns)
    const [ms, idealMs] = samples.map((each) => median(each.map((it) => it.ms))) as [number, number]
    const { shownColumns, tableRenders } = samples[0]!.at(-1)!
    const target = `Phone: a page turn, at most ${LIMIT}× ideal`
    run.judge({ target, subject: `${width} px`, ...atMost(LIMIT, ms / idealMs) })
    const times = [formatMs(ms), formatMs(idealMs), formatRatio(ms / idealMs)]
    body.push([width, shownColumns.length, ...times, tableRenders])
  }
  run.report(
    `A page turn on a phone, ${PAGE_SIZE} rows, ${COLUMN_COUNT} columns, ${turns} samples`,
    ['Width, px', 'Columns shown', 'Ours, ms', 'Ideal, ms', 'Ratio', 'Renders'],
    body,
  )
}
