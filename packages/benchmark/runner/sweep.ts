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

export interface Sweep {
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
  const time = (isChanged: boolean): number =>
    mean(
      WIDTHS.map((_, step) => sweeps.map((sweep) => sweep[step]!))
        .map((repeats) => repeats.filter((sample) => sample.isChanged === isChanged))
        .filter((repeats) => repeats.length)
        .map((repeats) => median(repeats.map(({ ms }) => ms))),
    )
  const most = (count: (sample: Sample) => number | boolean): number =>
    Math.max(...sweeps.map((sweep) => sweep.reduce((sum, sample) => sum + +count(sample), 0)))
  return {
    changingMs: time(true),
    unchangedMs: time(false),
    changingSteps: most(({ isChanged }) => isChanged),
    overflowingSteps: most(({ isOverflowing }) => isOverflowing),
    looseSteps: most(({ isLoose }) => isLoose),
    unchangedRenders: most(
      (sample) => !sample.isChanged && sample.tableRenders + sample.cellRenders,
    ),
  }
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
