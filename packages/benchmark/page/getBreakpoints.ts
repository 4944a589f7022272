import type { Field } from './types'

/** Our toggle with the page's padding. No peer's toggle is wider. */
export const TOGGLE_WIDTH = 40

/** The least width at which each column shows, by id, most important first. */
export function getBreakpoints(fields: Field[]): Map<string, number> {
  const total = fields.reduce((sum, { need }) => sum + need, 0)
  let taken = TOGGLE_WIDTH
  return new Map(
    [...fields]
      .sort((a, b) => a.priority - b.priority)
      .map(({ id, need }) => [id, Math.min((taken += need), total)]),
  )
}
