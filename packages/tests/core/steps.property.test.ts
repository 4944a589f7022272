// The pure steps of a fit, run against a fake table whose cells may grow, shrink or suspend.
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { afterChecking } from '../../core/src/fit/afterChecking'
import { afterMeasuring } from '../../core/src/fit/afterMeasuring'
import { beginFit } from '../../core/src/fit/beginFit'
import { distrust } from '../../core/src/fit/distrust'
import { fitColumns } from '../../core/src/fit/fitColumns'
import { nextStep } from '../../core/src/fit/nextStep'

const RUNS = { seed: 45, numRuns: 400 }
const TOGGLE = 40
const size = fc.integer({ min: 10, max: 300 })

const specs = fc.array(
  fc.record({
    size,
    priority: fc.integer({ min: 1, max: 6 }),
    isAlways: fc.nat(7).map((n) => !n),
    suspends: fc.nat(3).map((n) => !n),
    drift: fc.integer({ min: -60, max: 60 }),
  }),
  { minLength: 1, maxLength: 9 },
)
const events = fc.array(
  fc.record({
    width: fc.integer({ min: 50, max: 1500 }),
    sizes: fc.array(fc.option(size, { freq: 2 }), { maxLength: 9 }),
  }),
  { minLength: 1, maxLength: 6 },
)

const toNeed = (width) => ({ usual: width, tight: width, least: width, empty: Math.min(width, 10) })

/** With `isRestless`, cells change their widths on every render, and all that is rendered is distrusted. */
function createFake(list, { isRestless = false } = {}) {
  const columns = list.map((spec, i) => ({
    ...spec,
    id: `c${i}`,
    canCollapse: spec.priority > 1 || spec.isAlways,
    collapseBelow: spec.isAlways ? Infinity : 0,
    isData: true,
    hasDetails: true,
  }))
  const ids = columns.map(({ id }) => id)
  const find = (id) => columns.find((column) => column.id === id)
  const toTable = (width, getWidth, known = {}) => ({
    columns: columns.map((column) => ({ ...column, width: getWidth(column) })),
    space: { width, overhead: 0, toggleWidth: TOGGLE, maxColumns: Infinity, ...known },
  })
  const fitting = ({ columns, space }) => ids.filter((id) => !fitColumns(columns, space).has(id))
  const ideal = (width) => fitting(toTable(width, ({ size }) => size))
  let rendered = ideal(0)
  let state

  function fit(width, sizes = [], cause = 'values') {
    const changed = ids.filter((id, i) => sizes[i] && (find(id).size = sizes[i]))
    const loading = new Set(changed.filter((id) => find(id).suspends))
    const log = { renders: 0, probed: [] }
    const kind = width === state?.task.width ? cause : 'choice'
    const begin = (outdated) =>
      beginFit(state, {
        width,
        cause: kind,
        declared: new Map(),
        reset: state ? [] : ids,
        outdated: state ? outdated : ids,
        activeIds: [],
        pointedIds: [],
      })
    const known = () =>
      toTable(width, ({ id }) => state.needs.get(id)?.usual ?? 100, {
        minWidths: state.minWidths,
        pushedOutIds: state.adaptation.pushedOutIds,
      })
    function render(next) {
      if (`${next}` === `${rendered}`) return
      log.renders++
      rendered = next
      if (isRestless)
        for (const column of columns) column.size = Math.max(1, column.size + column.drift)
      // A cell that suspends cuts the fit short, and another begins when it has loaded.
      if (next.filter((id) => loading.delete(id)).length) state = begin([])
    }

    state = begin(changed)
    for (let count = 0; ; count++) {
      if (count > 500) throw new Error('The fit does not end.')
      const step = nextStep(state, known, rendered)
      if (step.type === 'stop') return { ...log, rendered, ideal: ideal(width) }
      if (step.type === 'measure') {
        expect(rendered).toEqual(expect.arrayContaining(step.ids))
        state = afterMeasuring(
          state,
          known(),
          new Map(step.ids.map((id) => [id, toNeed(find(id).size)])),
        )
      } else if (step.type === 'probe') {
        log.probed.push(...step.ids)
        render(ids.filter((id) => rendered.includes(id) || step.ids.includes(id)))
      } else if (step.type === 'render') {
        state = { ...state, page: 'unchecked' }
        render(fitting(known()))
        if (isRestless) state = distrust(state, rendered)
      } else {
        const toggle = rendered.length < ids.length ? TOGGLE : 0
        const taken = rendered.reduce((sum, id) => sum + find(id).size, toggle)
        state = afterChecking(state, known, taken > width ? taken : undefined, false)
      }
    }
  }
  return { fit, columns }
}

/** Gives every event a width of its own, since live values alone need not leave it tight. */
const distinct = (list) => list.map((event, i) => ({ ...event, width: event.width + i / 8 }))

test.each(['choice', 'rows', 'values', 'cells'])(
  'a fit of n columns for %s ends within 7n + 1 renders, whatever its cells do',
  (cause) =>
    fc.assert(
      fc.property(specs, events, (list, happenings) => {
        const { fit } = createFake(list, { isRestless: true })
        for (const { width, sizes } of happenings) {
          for (const next of [sizes, sizes.toReversed()])
            expect(fit(width, next, cause).renders).toBeLessThanOrEqual(7 * list.length + 1)
        }
      }),
      RUNS,
    ),
)

test('a change of width settles tight', () =>
  fc.assert(
    fc.property(specs, events, (list, happenings) => {
      const { fit } = createFake(list)
      for (const { width, sizes } of distinct(happenings)) {
        const { rendered, ideal } = fit(width, sizes)
        expect(rendered).toEqual(ideal)
      }
    }),
    RUNS,
  ))

test('other rows get the chosen columns that fit them, and probe none', () =>
  fc.assert(
    fc.property(specs, events, (list, [{ width }, ...pages]) => {
      const { fit } = createFake(list)
      const chosen = fit(width).rendered
      for (const { sizes } of pages) {
        const { rendered, probed, ideal } = fit(width, sizes, 'rows')
        expect([rendered, probed]).toEqual([chosen.filter((id) => ideal.includes(id)), []])
      }
      const first = list.map(({ size }) => size)
      expect(fit(width, first, 'rows').rendered).toEqual(chosen)
    }),
    RUNS,
  ))

test('live values alone bring no column back, probe none, and leave no overflow', () =>
  fc.assert(
    fc.property(specs, events, (list, [{ width }, ...pages]) => {
      const { fit } = createFake(list)
      let before = fit(width).rendered
      for (const { sizes } of pages) {
        const { rendered, probed, ideal } = fit(width, sizes)
        expect(probed).toEqual([])
        expect(before).toEqual(expect.arrayContaining(rendered))
        expect(ideal).toEqual(expect.arrayContaining(rendered))
        before = rendered
      }
    }),
    RUNS,
  ))

test('with no new values, a change of width probes nothing and renders at most once', () =>
  fc.assert(
    fc.property(specs, events, (list, happenings) => {
      const { fit } = createFake(list)
      let before = fit(2000).rendered
      for (const { width } of happenings) {
        const { rendered, renders, probed } = fit(width)
        expect([probed, renders]).toEqual([[], `${rendered}` === `${before}` ? 0 : 1])
        before = rendered
      }
    }),
    RUNS,
  ))

test('a column that is always collapsed is never probed', () =>
  fc.assert(
    fc.property(specs, events, (list, happenings) => {
      const { fit, columns } = createFake([{ ...list[0], priority: 1, isAlways: false }, ...list])
      const always = columns.filter(({ isAlways }) => isAlways).map(({ id }) => id)
      const probed = happenings.flatMap(({ width, sizes }) => fit(width, sizes).probed)
      expect(probed.filter((id) => always.includes(id))).toEqual([])
    }),
    RUNS,
  ))
