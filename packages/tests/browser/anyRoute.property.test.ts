// Takes a random route through the examples' data on a phone. No frame overflows, no column is
// added to those that were chosen, and the rows that they were chosen on have them all again.
import fc from 'fast-check'
import cities from 'virtual:cities'
import countries from 'virtual:countries'
import { describe, expect, test } from 'vitest'
import { cityColumns } from '../../../examples/shared/cities/cityColumns'
import { countryColumns, nameColumn } from '../../../examples/shared/countries/columns'
import tableCss from '../../../examples/shared/styles/table.css?inline'
import { adapters } from '../harness/defineTable'
import { cleanUp } from '../harness/lifecycle'
import { mount } from '../harness/mountInPage'

const numRuns = Number(import.meta.env.VITE_ROUTE_RUNS ?? 60)
const RUNS = { seed: 23, numRuns, endOnFailure: true, includeErrorInReport: true }
const PAGE_SIZE = 10
const LANDSCAPE = 780
const CSS = `${tableCss} body { font: 15px Arial, sans-serif } .table :is(th, td) { padding-inline: 6px !important }`

const withoutPriorities = (columns) =>
  columns.map((it) => ({ ...it, responsivePriority: undefined, collapseInto: undefined }))
const TABLES = [
  { records: countries, columns: countryColumns },
  { records: cities, columns: cityColumns },
  { records: cities, columns: [{ accessorKey: 'id' }, ...withoutPriorities(cityColumns)] },
]

/** As in the examples, what folds into the name shows under it. */
const withFolding = (ui, columns) =>
  columns.map((column) => {
    const cell = (context) =>
      ui.h('div', null, column.cell(context), ui.h(ui.FoldedCells, { cell: context.cell }))
    return column === nameColumn ? { ...column, cell } : column
  })

const step = fc.oneof(
  { weight: 6, arbitrary: fc.record({ type: fc.constant('next') }) },
  {
    weight: 6,
    arbitrary: fc.record({
      type: fc.constantFrom('sort', 'search', 'empty', 'back', 'turn', 'reload'),
      n: fc.nat(9999),
    }),
  },
)
const route = fc.record({
  width: fc.integer({ min: 328, max: 382 }),
  page: fc.nat(20),
  isOnServer: fc.boolean(),
  isLate: fc.boolean(),
  isNowrap: fc.boolean(),
  steps: fc.array(step, { minLength: 6, maxLength: 10 }),
})

/** Where the user is after one more step. `history` ends with where they are. */
function goOn(history, { type, n }, { records, columns }) {
  const here = { ...history.at(-1), isLoading: false }
  const pick = (list) => list[n % list.length]
  if (type === 'back') return { ...(history.at(-2) ?? here), isTurned: here.isTurned }
  if (type === 'turn') return { ...here, isTurned: !here.isTurned }
  if (type === 'reload') return { ...here, isLoading: true }
  if (type === 'empty') return { ...here, page: 0, search: 'no such place' }
  if (type === 'search') return { ...here, page: 0, search: pick(records).name.slice(0, n % 4) }
  if (type === 'sort')
    return { ...here, page: 0, sort: { id: pick(columns).accessorKey, desc: n % 2 > 0 } }
  const isLast = (here.page + 1) * PAGE_SIZE >= findRecords(records, here).length
  return isLast ? { ...here, page: 0, search: '' } : { ...here, page: here.page + 1 }
}

function findRecords(records, { search, sort, isLoading }) {
  const found = isLoading ? [] : records.filter(({ name }) => name.includes(search))
  if (!sort) return found
  const compare = new Intl.Collator('en', { numeric: true }).compare
  return found.toSorted((a, b) => compare(a[sort.id], b[sort.id]) * (sort.desc ? -1 : 1))
}

/** A server sends one page, whose rows have the ids 0 to 9. Otherwise the table has all, and pages them. */
function toOptions(place, { isOnServer }, { records }) {
  const found = findRecords(records, place)
  const start = place.page * PAGE_SIZE
  return {
    data: isOnServer ? found.slice(start, start + PAGE_SIZE) : found,
    initialState: { pagination: { pageIndex: isOnServer ? 0 : place.page, pageSize: PAGE_SIZE } },
  }
}

const readShown = (view) =>
  view
    .all('thead th')
    .map((cell) => cell.dataset.id)
    .filter((id) => id !== 'detailsToggle')

async function play(ui, table, plan, tally) {
  const widthAt = ({ isTurned }) => (isTurned ? LANDSCAPE : plan.width)
  const history = [{ page: plan.page, search: '', isLoading: plan.isLate }]
  const view = await mount(ui, {
    width: plan.width,
    css: CSS + (plan.isNowrap ? 'td { white-space: nowrap }' : ''),
    columns: withFolding(ui, table.columns),
    autoResetAll: false,
    setup: { dataAsRef: true },
    parts: { tableProps: () => ({ [ui.classProp]: 'table' }) },
    ...toOptions(history[0], plan, table),
  })
  async function goTo(place) {
    view.stage.style.width = `${widthAt(place)}px`
    const { data, initialState } = toOptions(place, plan, table)
    view.handle.update({ data })
    view.table.setPagination(initialState.pagination)
    await view.paint(1)
    return { place, shown: readShown(view), rowCount: view.all('[data-row]').length }
  }
  let choice = await goTo(history[0])

  for (const each of plan.steps) {
    const [last, before] = [history.at(-1), readShown(view)]
    const place = last.isLoading ? { ...last, isLoading: false } : goOn(history, each, table)
    history.push(place)
    const now = await goTo(place)
    const { shown } = now
    if (widthAt(place) !== widthAt(last) || now.rowCount > choice.rowCount) choice = now
    expect({ place, added: shown.filter((id) => !choice.shown.includes(id)) }).toEqual({
      place,
      added: [],
    })

    if (place.isTurned || !view.one('[data-row]')) continue
    expect(shown).toContain('name')
    const counts = tally[plan.isNowrap ? 'nowrap' : 'wrapping']
    counts.views++
    counts.withOneColumn += shown.length === 1 ? 1 : 0
    if (place.page !== last.page + 1) continue
    counts.pageTurns++
    counts.changingColumns += `${shown}` === `${before}` ? 0 : 1
  }
  expect(await goTo(choice.place)).toEqual(choice)
}

describe.each(adapters)('$name: on a phone', (ui) => {
  const timeout = 60_000 + numRuns * 10_000

  test('columns hold still along any route', { timeout }, async ({ annotate }) => {
    const none = { views: 0, withOneColumn: 0, pageTurns: 0, changingColumns: 0 }
    const tally = { wrapping: { ...none }, nowrap: { ...none } }
    let runs = 0
    await fc.assert(
      fc
        .asyncProperty(route, (plan) => play(ui, TABLES[runs++ % TABLES.length], plan, tally))
        .afterEach(cleanUp),
      RUNS,
    )
    await annotate(JSON.stringify(tally))
    const { wrapping, nowrap } = tally
    const total = (key) => wrapping[key] + nowrap[key]
    expect(total('withOneColumn') / total('views')).toBeLessThanOrEqual(0.1)
    expect(wrapping.changingColumns / wrapping.pageTurns).toBeLessThanOrEqual(0.08)
    expect(nowrap.changingColumns / nowrap.pageTurns).toBeLessThanOrEqual(0.15)
  })
})
