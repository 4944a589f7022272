import { getBare, getContender, isOurs, type Contender } from '../contenders'
import { WIDEST } from '../createLab'
import { formatCount, formatMs, formatRatio, NONE } from '../format'
import { atMost, choose, withMounted, type Run, type Section } from '../section'
import { compareSteps, sweep, WIDTHS, type Sweep } from '../sweep'

const floor = getContender('floor')

/** Three sweeps of these would take half of a full run's time. */
const isSlow = ({ id }: Contender, rows: number): boolean =>
  rows >= 1000 && (id === 'datatables' || id === 'tabulator')

function judge(run: Run, results: Map<Contender, Sweep>, rows: string): void {
  const base = results.get(floor)!
  for (const [contender, result] of results) {
    if (!isOurs(contender)) continue
    const { unchangedRenders } = result
    const subject = `${contender.label}, ${rows}`
    const [path, limit] = contender.isFastPath ? ['fast path', 1.5] : ['plain rows', 2]
    run.judge({
      target: 'Unchanged step: no render',
      subject,
      measured: formatCount(unchangedRenders),
      isMet: !unchangedRenders,
    })
    run.judge({
      target: 'Unchanged step: at most 1.1× the floor',
      subject,
      ...atMost(1.1, compareSteps(result, base, 'unchanged')),
    })
    run.judge({
      target: `Changing step, ${path}: at most ${limit}× the floor`,
      subject,
      ...atMost(limit, compareSteps(result, base, 'changing')),
    })
    const peers = ['datatables', 'tabulator', ...(contender.isFastPath ? ['breakpoints'] : [])]
    for (const peer of peers.map(getContender).filter((peer) => results.has(peer))) {
      const ratio = compareSteps(result, results.get(peer)!, 'changing')
      run.judge({
        target: `Changing step, ${path}: ahead of ${peer.label}`,
        subject,
        measured: formatRatio(ratio),
        isMet: ratio < 1,
      })
    }
  }
}

export const resize: Section = async (run) => {
  const rivals = choose(run, (it) => it !== floor && it !== getBare(it) && it.plugin !== 'declared')
  const contenders = [floor, ...rivals]
  for (const pageSize of run.rows) {
    const sweeps = await withMounted(
      run,
      contenders.map((contender) => [contender, { pageSize }]),
      WIDEST,
      (tabs) =>
        sweep(
          tabs,
          run.repeats,
          tabs.filter(({ contender }) => isSlow(contender, pageSize)),
        ),
    )
    const results = new Map(sweeps.map((result, i) => [contenders[i]!, result]))
    const base = results.get(floor)!
    const rows = `${formatCount(pageSize)} rows`
    run.report(
      `Resizing, ${rows}, ${WIDTHS.length} steps`,
      [
        'Contender',
        'Changing step, ms (× floor)',
        'Unchanged step, ms (× floor)',
        'Steps that change',
        'Steps that overflow',
        'Steps where a column would have fitted',
        'Renders on unchanged steps',
      ],
      [...results].map(([contender, result]) => [
        contender.label,
        `${formatMs(result.changingMs)} (${formatRatio(compareSteps(result, base, 'changing'))})`,
        `${formatMs(result.unchangedMs)} (${formatRatio(compareSteps(result, base, 'unchanged'))})`,
        result.changingSteps,
        result.overflowingSteps,
        result.looseSteps,
        contender.plugin && contender !== floor ? result.unchangedRenders : NONE,
      ]),
    )
    judge(run, results, rows)
  }
}
