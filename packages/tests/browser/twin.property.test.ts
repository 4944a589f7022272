// Builds a random table twice, with the feature and without, and uses both alike. The second is the oracle
// for what the app receives, and a fresh mount is the oracle for the columns.
import fc from 'fast-check'
import { flushSync } from 'react-dom'
import { describe, expect, test, vi } from 'vitest'
import { getState } from '#version'
import { withPinnedRows, withTotals } from '../harness/bodies'
import { adapters } from '../harness/defineTable'
import { createUser, GESTURES } from '../harness/gestures'
import { cleanUp } from '../harness/lifecycle'
import { mouse } from '../harness/mouse'
import { mountPeople } from '../harness/people'
import { makeData } from '../harness/tableF'
import { createKinds, readCell, until } from '../harness/twinCells'
import { RIPPLE } from '../harness/widgets'

const numRuns = Number(import.meta.env.VITE_TWIN_RUNS ?? 6)
const RUNS = {
  seed: Number(import.meta.env.VITE_TWIN_SEED ?? 16),
  path: import.meta.env.VITE_TWIN_PATH ?? '',
  numRuns,
  endOnFailure: true,
  includeErrorInReport: true,
}
const timeout = 60_000 + numRuns * 10_000
const PAGE_SIZE = 2

const width = fc.integer({ min: 260, max: 1300 })
const action = fc.oneof(
  {
    weight: 5,
    arbitrary: fc.record({
      type: fc.constant('use'),
      row: fc.nat(PAGE_SIZE - 1),
      column: fc.nat(9),
      n: fc.nat(99),
      gesture: fc.constantFrom(...GESTURES),
      widthMidway: fc.option(width, { freq: 2 }),
    }),
  },
  { weight: 4, arbitrary: fc.record({ type: fc.constant('resize'), width }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('toggle'), row: fc.nat(PAGE_SIZE - 1) }) },
  {
    weight: 2,
    arbitrary: fc.record({ type: fc.constantFrom('refetch', 'page', 'sort'), n: fc.nat(99) }),
  },
)

const BODIES = { usual: () => undefined, totals: withTotals, pinned: withPinnedRows }

async function play(ui, script, plain) {
  const { isInForm, hasRowIds, body, firstWidth, steps } = script
  const { kindNames, areColumnsInline } = script.cells
  const calls = []
  /** What the app's server has yet to answer: by the end of this step, and of the next. */
  const answers = [[], []]
  const setData = (change) => view.handle.update({ data: view.table.options.data.map(change) })
  const kinds = createKinds(ui, {
    log: (...call) => calls.push(call.join(' ')),
    soon: (answer) => answers[0].push(answer),
    later: (answer) => answers[1].push(answer),
    save: (id, key, value) => setData((row) => (row.id === id ? { ...row, [key]: value } : row)),
  })
  const withValues = (row, n) => ({
    ...row,
    ...Object.fromEntries(kindNames.map((name) => [name, kinds[name].initial?.(n)])),
  })
  const columns = ['name', ...kindNames].map((id) => ({
    accessorKey: id,
    ...(kinds[id] && { cell: kinds[id].cell }),
  }))
  const renewColumns = () => ({
    columns: [
      ...(plain ? [] : [ui.detailsToggleColumn()]),
      ...columns.map((it) =>
        it.cell ? { ...it, cell: (context) => ui.flex(it.cell, context) } : it,
      ),
    ],
  })
  const rowPinning = { top: body === 'pinned' ? [hasRowIds ? 'r1' : '1'] : [], bottom: [] }
  const mount = (width, options) =>
    mountPeople(ui, {
      width,
      html: isInForm ? '<form data-mount></form>' : undefined,
      setup: { plain, eachRender: areColumnsInline ? renewColumns : undefined },
      mayScroll: true,
      columns,
      parts: { body: BODIES[body](ui) },
      getRowId: hasRowIds ? (row) => row.id : undefined,
      autoResetPageIndex: false,
      initialState: { pagination: { pageIndex: 0, pageSize: PAGE_SIZE }, rowPinning },
      ...options,
    })
  const view = await mount(firstWidth, { data: makeData(2 * PAGE_SIZE).map(withValues) })
  view.host.onsubmit = () => false

  function answer() {
    for (const each of answers.shift()) flushSync(each)
    answers.push([])
  }

  /** Opens the row if the cell is in its details, as a user would have to. */
  async function reach(index, id) {
    const row = view.all('[data-row]')[index]
    const inGrid = row.querySelector(`[data-id=${id}]`)
    if (inGrid) return inGrid
    if (row.querySelector('[data-details-toggle]').ariaExpanded === 'false') await view.open(index)
    return row.nextElementSibling.querySelector(`[data-details-cell=${id}]`)
  }

  /** What a user does before turning to anything else. */
  async function leave() {
    const dialog = document.querySelector('[role=dialog]')
    dialog?.querySelector('button').click()
    await until(() => !dialog?.isConnected)
    document.activeElement.blur()
    await mouse.leave()
    // Else its column could move between aiming at the next cell and pressing it.
    await until(() => !document.querySelector(RIPPLE))
    // A column that is now free moves.
    await view.paint(2)
  }

  const perform = {
    resize: ({ width }) => (view.stage.style.width = `${width}px`),
    refetch: ({ n }) => setData((row, i) => (i % 2 ? { ...row } : withValues(row, n))),
    page: ({ n }) => view.table.setPageIndex(n % 2),
    sort: ({ n }) => view.table.setSorting([{ id: 'name', desc: n % 2 === 0 }]),
    toggle: ({ row }) => view.toggles()[row]?.click(),
    async use({ row, column, n, gesture, widthMidway }) {
      const name = kindNames[column % kindNames.length]
      // A limit that docs/limits.md states: a cell that moves before such an answer comes loses it.
      const mayResize = widthMidway && !kinds[name].waitsUnseen
      const user = createUser(gesture, () => mayResize && view.resize(widthMidway))
      await kinds[name].use(await reach(row, name), n, user)
    },
  }
  for (const step of steps) {
    if (step.type !== 'resize' && step.type !== 'refetch') await leave()
    // A busy machine may paint before React has rendered a change that no event of its own has made.
    await (step.type === 'use' ? perform.use(step) : flushSync(() => perform[step.type](step)))
    await view.paint(1)
    answer()
    await view.paint(1)
  }

  const dialog = document.querySelector('[role=dialog] input')?.value
  const sent =
    isInForm &&
    [...new FormData(view.host)].map(([name, value]) => `${name}=${value.name ?? value}`)
  const isValid = isInForm && view.host.matches(':valid')
  answer()
  await leave()
  const atRest = {
    columns: view.shown(),
    width: parseFloat(view.stage.style.width),
    options: {
      data: view.table.options.data,
      initialState: {
        pagination: getState(view.table).pagination,
        sorting: getState(view.table).sorting,
        rowPinning,
      },
    },
  }
  const shown = []
  for (let row = 0; row < PAGE_SIZE; row++) {
    for (const name of kindNames) shown.push([name, ...readCell(await reach(row, name))])
  }
  const outcome = { dialog, sent: sent && sent.toSorted(), isValid, calls: [...calls], shown }
  await cleanUp()
  if (plain || !kindNames.every((name) => kinds[name].settles)) return { outcome }

  const fresh = await mount(atRest.width, atRest.options)
  const missing = fresh.shown().filter((id) => !atRest.columns.includes(id))
  await cleanUp()
  return { outcome, missing }
}

const PROSE =
  'Several words that go on and on, for a good deal longer than any column should ask for.'
const CUT = 'overflow: hidden; text-overflow: ellipsis; white-space: nowrap'
/** CSS for a column's cells, where `&` is their selector. */
const CELL_STYLES = [
  '',
  '& { white-space: normal }',
  '& { width: 150px }',
  '& { width: 40px }',
  '& { width: 30% }',
  '& { min-width: 120px; padding: 2px 20px }',
  `& > div { max-width: 300px; ${CUT} }`,
  `& { max-width: 0; width: 40%; } & > div { ${CUT} }`,
  `& { width: 150px } & > div { max-width: 500px; ${CUT} }`,
]

/** The columns' widths at each of `widths`, and whether the table fits there and squeezes nothing. */
async function layOut(ui, { cells, tableStyle, widths }, plain) {
  const view = await mountPeople(ui, {
    width: widths[0],
    setup: { plain },
    mayScroll: true,
    css:
      `table { ${tableStyle} }` +
      cells.map(({ style }, i) => style.replaceAll('&', `[data-id=c${i}]`)).join(''),
    columns: cells.map(({ length }, i) => ({
      id: `c${i}`,
      header: 'H',
      accessorFn: (row) => `${row.name} ${PROSE.slice(0, length)}`,
      cell: ({ getValue }) => ui.h('div', null, getValue()),
    })),
  })
  const readWidth = (box) => box.getBoundingClientRect().width
  const readNeed = (box) => {
    if (box.scrollWidth > box.clientWidth && getComputedStyle(box).overflow === 'visible')
      return Infinity
    const copy = view.stage.appendChild(box.cloneNode(true))
    copy.style.width = 'max-content'
    const need = readWidth(copy)
    copy.remove()
    return Math.min(need, 240)
  }
  const layouts = []
  for (const width of widths) {
    await view.resize(width)
    const isRoomy =
      plain &&
      view.stage.scrollWidth <= width &&
      view.all('td > div').every((box) => readWidth(box) >= readNeed(box))
    layouts.push({ isRoomy, columns: view.all('th').map(readWidth) })
  }
  await cleanUp()
  return layouts
}

describe.each(adapters)('$name: twins', (ui) => {
  test(
    'a table that is used ends as it does without the feature, and then as a fresh one',
    { timeout },
    async () => {
      vi.spyOn(console, 'info').mockImplementation(() => {})
      const kinds = createKinds(ui, {})
      const pick = (names, areColumnsInline) =>
        fc
          .shuffledSubarray(names, { minLength: 3, maxLength: 6 })
          .map((kindNames) => ({ kindNames, areColumnsInline }))
      const names = Object.keys(kinds)
      const settling = names.filter((name) => kinds[name].settles)
      const [settled, unsettled] = [[], []]
      await fc.assert(
        fc.asyncProperty(
          fc.record({
            cells: fc.oneof(
              { weight: 2, arbitrary: pick(names, false) },
              { weight: 2, arbitrary: pick(settling, false) },
              {
                weight: 1,
                arbitrary: pick(
                  settling.filter((name) => !kinds[name].needsStableRenderer),
                  true,
                ),
              },
            ),
            isInForm: fc.boolean(),
            hasRowIds: fc.boolean(),
            body: fc.constantFrom(...Object.keys(BODIES)),
            firstWidth: width,
            steps: fc.array(action, { minLength: 8, maxLength: 14 }),
          }),
          async (script) => {
            const { outcome, missing } = await play(ui, script, false)
            const plain = (await play(ui, script, true)).outcome
            expect(outcome, JSON.stringify([outcome, plain])).toEqual(plain)
            if (missing) (missing.length ? unsettled : settled).push({ missing, ...script })
          },
        ),
        RUNS,
      )
      // In doubt a cell stays, so a few tables may be left without a column.
      const mostUnsettled = 0.05 * (settled.length + unsettled.length)
      if (numRuns >= 20)
        console.log(`${settled.length} settled, and these did not:`, JSON.stringify(unsettled))
      expect(unsettled.length, JSON.stringify(unsettled)).toBeLessThanOrEqual(mostUnsettled)
      // One script that is played again may have only cells that keep state.
      if (numRuns > 1) expect(settled.length).toBeGreaterThan(0)
    },
  )

  test('a table that fits is as wide in every column as without it', { timeout }, async () => {
    let comparisons = 0
    const cell = fc.record({
      style: fc.constantFrom(...CELL_STYLES),
      length: fc.constantFrom(0, 0, 12, 90),
    })
    await fc.assert(
      fc.asyncProperty(
        fc.record({
          cells: fc.array(cell, { minLength: 2, maxLength: 6 }),
          tableStyle: fc.constantFrom(
            '',
            '',
            'width: auto',
            'table-layout: fixed',
            'width: auto; min-width: 600px',
          ),
          widths: fc.array(fc.integer({ min: 300, max: 1380 }), { minLength: 5, maxLength: 5 }),
        }),
        async (script) => {
          const [oracle, ours] = [await layOut(ui, script, true), await layOut(ui, script, false)]
          oracle.forEach(({ isRoomy, columns }, i) => {
            if (!isRoomy) return
            comparisons++
            expect(ours[i].columns, `at ${script.widths[i]} px`).toEqual(columns)
          })
        },
      ),
      { ...RUNS, numRuns: 2 * numRuns },
    )
    expect(comparisons).toBeGreaterThan(numRuns)
  })
})
