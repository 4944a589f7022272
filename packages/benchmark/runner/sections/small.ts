import { getBare, getContender, type Contender } from '../contenders'
import type { Size } from '../createLab'
import { formatTimed } from '../format'
import { atMost, type Run, type Section } from '../section'
import { median } from '../statistics'
import { takeTurns } from '../takeTurns'
import { SAMPLES_PER_REPEAT, SIZE, WIDTH } from './phone'

const LIMIT = 0.7

const WAYS: [name: string, size: Partial<Size>][] = [
  [
    'useContainerWidth with initialContainerWidth',
    { isWidthOnly: true, initialContainerWidth: WIDTH },
  ],
  ['useContainerWidth without it', { isWidthOnly: true }],
  ['useResponsiveCollapse with it', { initialContainerWidth: WIDTH }],
]

async function timeMount(run: Run, contender: Contender, size: Partial<Size>): Promise<number> {
  const tab = await run.openTab(contender, {
    ...SIZE,
    ...size,
  })
  const { ms, isOverflowing } = await tab.measure({ type: 'mount', width: WIDTH })
  await tab.close()
  if (isOverflowing && contender !== getBare(contender)) {
    throw new Error(`${contender.label} overflows the phone.`)
  }
  return ms
}

/** A phone's first mount with the small hook, `useContainerWidth`, and declared widths. */
export const small: Section = async (run) => {
  const repeats = run.repeats * SAMPLES_PER_REPEAT
  const body: string[][] = []
  for (const id of ['react-declared', 'vue-declared'].filter((id) => run.contenders.includes(id))) {
    const ours = getContender(id)
    const tables = [
      { contender: getBare(ours), size: {} },
      ...WAYS.map(([, size]) => ({ contender: ours, size })),
    ]
    const samples = await takeTurns(tables, repeats, ({ contender, size }) =>
      timeMount(run, contender, size),
    )
    const [bare, ...times] = [...samples.values()].map(median) as [number, ...number[]]
    body.push([ours.label, ...times.map((ms) => formatTimed(ms, bare))])
    run.judge({
      target: `Phone: ${WAYS[0]![0]}, a mount at most ${LIMIT}× no plugin`,
      subject: ours.label,
      ...atMost(LIMIT, times[0]! / bare),
    })
  }
  run.report(
    `First mount of the phone's table, in ms (× without the plugin), ${repeats} samples`,
    ['Contender', ...WAYS.map(([name]) => name)],
    body,
  )
}
