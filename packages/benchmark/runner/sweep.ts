import { WIDEST, type Sample, type Tab } from './createLab'
import { mean, median } from './statistics'
import { takeTurns } from './takeTurns'

const NARROWEST = 320
const STEP = 90
const STEPS_DOWN = (WIDEST - NARROWEST) / STEP

/** From one step below the widest, down to the narrowest, and back. */
export const WIDTHS = Array.from(
  { length: STEPS_DOWN * 2 },
  (_, i) => NARROWEST + Math.abs(STEPS_DOWN - 1 - i) * STEP,
)

/** Whether a step changes which columns show. */
export type StepKind = 'changing' | 'unchanged'

export interface Sweep {
  /** The median time of each step of that kind, by its place in `WIDTHS`. */
  steps: Record<StepKind, Map<number, number>>
  changingMs: number
  unchangedMs: number
  /** The rest are the most that any one sweep had. */
  changingSteps: number
  overflowingSteps: number
  looseSteps: number
  unchangedRenders: number
}

function summarize(samples: Sample[]): Sweep {
  const sweeps = Array.from({ length: samples.length / WIDTHS.length }, (_, i) =>
    samples.slice(i * WIDTHS.length, (i + 1) * WIDTHS.length),
  )
  // The median drops noise. The mean keeps a step that is always dear, such as the toggle's arrival.
  const timeSteps = (isChanged: boolean): Map<number, number> =>
    new Map(
      WIDTHS.flatMap((_, step): [number, number][] => {
        const repeats = sweeps
          .map((sweep) => sweep[step]!)
          .filter((it) => it.isChanged === isChanged)
        return repeats.length ? [[step, median(repeats.map(({ ms }) => ms))]] : []
      }),
    )
  const steps = { changing: timeSteps(true), unchanged: timeSteps(false) }
  const most = (count: (sample: Sample) => number | boolean): number =>
    Math.max(...sweeps.map((sweep) => sweep.reduce((sum, sample) => sum + +count(sample), 0)))
  return {
    steps,
    changingMs: mean([...steps.changing.values()]),
    unchangedMs: mean([...steps.unchanged.values()]),
    changingSteps: most(({ isChanged }) => isChanged),
    overflowingSteps: most(({ isOverflowing }) => isOverflowing),
    looseSteps: most(({ isLoose }) => isLoose),
    unchangedRenders: most(
      (sample) => !sample.isChanged && sample.tableRenders + sample.cellRenders,
    ),
  }
}

/**
 * One sweep's time as a multiple of another's, over the steps that are of this kind in both. A step
 * costs more with more columns, so means over different steps would not compare like with like.
 */
export function compareSteps(sweep: Sweep, base: Sweep, kind: StepKind): number {
  const shared = [...sweep.steps[kind].keys()].filter((step) => base.steps[kind].has(step))
  const time = ({ steps }: Sweep): number => mean(shared.map((step) => steps[kind].get(step)!))
  return time(sweep) / time(base)
}

/** Sweeps tables that are mounted at the widest, taking turns at each step. */
export async function sweep(tabs: Tab[], repeats: number, sweptOnce: Tab[] = []): Promise<Sweep[]> {
  const samples = await takeTurns(tabs, WIDTHS.length * repeats, async (tab, round) =>
    round >= WIDTHS.length && sweptOnce.includes(tab)
      ? []
      : [await tab.measure({ type: 'resize', width: WIDTHS[round % WIDTHS.length]! })],
  )
  return [...samples.values()].map((rounds) => summarize(rounds.flat()))
}
