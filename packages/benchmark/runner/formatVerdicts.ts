import { formatTable } from './format'
import type { Verdict } from './section'

/** One line per target: the range of what was measured, and every case that missed. */
export function formatVerdicts(verdicts: Verdict[]): string {
  const targets = [...new Set(verdicts.map(({ target }) => target))]
  const toNumber = (measured: string): number => parseFloat(measured.replaceAll(',', ''))
  const body = targets.map((target) => {
    const cases = verdicts.filter((verdict) => verdict.target === target)
    const values = cases.map(({ measured }) => measured).sort((a, b) => toNumber(a) - toNumber(b))
    const missed = cases.filter(({ isMet }) => !isMet)
    const names = missed.map(({ subject, measured }) => `${subject} (${measured})`).join('; ')
    return [
      target,
      [...new Set([values[0], values.at(-1)])].join(' to '),
      missed.length ? `**Missed** in ${missed.length} of ${cases.length}: ${names}` : 'Met',
    ]
  })
  return formatTable(['Target', 'Measured', 'Result'], body)
}
