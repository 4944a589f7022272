import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createTable } from '#version'
import { ids } from '../harness/tableF'

const RUNS = { seed: 20, numRuns: 300 }
const TOGGLE = 40

const specs = fc.array(
  fc.record({
    responsiveWidth: fc.integer({ min: 10, max: 300 }),
    responsivePriority: fc.option(fc.integer({ min: 1, max: 6 }), { nil: undefined }),
    isOn: fc.nat(5).map(Boolean),
  }),
  { minLength: 1, maxLength: 10 },
)
const widths = fc.integer({ min: 1, max: 1800 })

function layOut(list, containerWidth) {
  const all = list.map((spec, i) => ({ ...spec, id: `c${i}`, accessorKey: `c${i}` }))
  const table = createTable({
    data: [{}],
    columns: [{ id: 'toggle', isDetailsToggle: true, size: TOGGLE }, ...all],
    initialState: { columnVisibility: Object.fromEntries(all.map(({ id, isOn }) => [id, isOn])) },
    containerWidth,
  })
  const [row] = table.getRowModel().rows
  const grid = row.getVisibleCells().map((cell) => cell.column.id)
  const details = row.getDetailsCells().map((cell) => cell.column.id)
  const on = all.filter((column) => column.isOn)
  // Most important first; the sort is stable, so ties keep their order.
  const ranked = [...on].sort(
    (a, b) => (a.responsivePriority ?? 1e4) - (b.responsivePriority ?? 1e4),
  )
  const shown = ranked.filter(({ id }) => grid.includes(id))
  const needs = (count) =>
    ranked
      .slice(0, count)
      .reduce((sum, column) => sum + column.responsiveWidth, count < on.length ? TOGGLE : 0)
  const mustStay = Math.max(
    Math.min(1, on.length),
    on.filter((c) => c.responsivePriority === 1).length,
  )
  return { on, ranked, shown, grid, details, needs, mustStay }
}

const forAll = (check) =>
  fc.assert(
    fc.property(specs, widths, (list, width) => void check(layOut(list, width), width)),
    RUNS,
  )

test('what stays fits, unless all of it must stay', () =>
  forAll(({ shown, needs, mustStay }, width) => {
    expect(shown.length).toBeGreaterThanOrEqual(mustStay)
    expect(needs(shown.length) <= width || shown.length === mustStay).toBe(true)
  }))

test('no larger set of columns would fit', () =>
  forAll(({ on, shown, needs }, width) => {
    const larger = on.map((_, i) => i + 1).filter((count) => count > shown.length)
    expect(larger.filter((count) => needs(count) <= width)).toEqual([])
  }))

test('columns leave in strict order of priority', () =>
  forAll(({ ranked, shown }) => expect(shown).toEqual(ranked.slice(0, shown.length))))

test('each column that the user has on is in exactly one place', () =>
  forAll(({ on, grid, details }) => {
    const places = [...grid.filter((id) => id !== 'toggle'), ...details]
    expect(places.sort()).toEqual(ids(on).sort())
  }))

test('the toggle exists exactly while details do', () =>
  forAll(({ grid, details }) => expect(grid.includes('toggle')).toBe(details.length > 0)))

test('a wider container keeps every column of a narrower one', () =>
  fc.assert(
    fc.property(specs, widths, fc.nat(400), (list, width, extra) => {
      const wider = layOut(list, width + extra).shown
      expect(ids(wider)).toEqual(expect.arrayContaining(ids(layOut(list, width).shown)))
    }),
    RUNS,
  ))
