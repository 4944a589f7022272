import { CONTENDERS, getBare, isOurs, type Contender } from './contenders'
import type { OpenTab, Size, Tab } from './createLab'
import { formatRatio } from './format'
import type { Flags } from './readFlags'

export interface Verdict {
  target: string
  subject: string
  measured: string
  isMet: boolean
}

export interface Run extends Flags {
  openTab: OpenTab
  /** Adds a table of figures to the report. */
  report: (title: string, head: string[], body: (string | number)[][]) => void
  judge: (verdict: Verdict) => void
}

export type Section = (run: Run) => Promise<void>

/** The chosen contenders that a section applies to. */
export const choose = (run: Run, applies: (contender: Contender) => unknown): Contender[] =>
  CONTENDERS.filter((contender) => run.contenders.includes(contender.id) && applies(contender))

/** Adds the table without the plugin for each of ours. */
export function withBare(chosen: Contender[]): Contender[] {
  const all = [...chosen, ...chosen.filter(isOurs).map(getBare)]
  return CONTENDERS.filter((contender) => all.includes(contender))
}

export function atMost(limit: number, ratio: number): Pick<Verdict, 'measured' | 'isMet'> {
  // Judged as printed, so that no line reads "1.10×, missed" against 1.1.
  return { measured: formatRatio(ratio), isMet: Number(ratio.toFixed(2)) <= limit }
}

/** Keeps a mounted table of each contender open while `use` runs. */
export async function withMounted<T>(
  run: Run,
  tables: [Contender, Size][],
  width: number,
  use: (tabs: Tab[]) => Promise<T>,
): Promise<T> {
  const tabs: Tab[] = []
  for (const [contender, size] of tables) {
    const tab = await run.openTab(contender, size)
    await tab.measure({ type: 'mount', width })
    tabs.push(tab)
  }
  const result = await use(tabs)
  await Promise.all(tabs.map((tab) => tab.close()))
  return result
}
