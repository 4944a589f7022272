// Builds a random table twice, with the feature and without, and uses both alike. The second is the oracle.
import fc from 'fast-check'
import { flushSync } from 'react-dom'
import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { cleanUp } from '../harness/lifecycle'
import { mountPeople } from '../harness/people'
import { makeData } from '../harness/tableF'
import { createKinds, readCell, until } from '../harness/twinCells'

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
    }),
  },
  { weight: 4, arbitrary: fc.record({ type: fc.constant('resize'), width }) },
  { weight: 2, arbitrary: fc.record({ type: fc.constant('toggle'), row: fc.nat(PAGE_SIZE - 1) }) },
  {
    weight: 2,
    arbitrary: fc.record({ type: fc.constantFrom('refetch', 'page', 'sort'), n: fc.nat(99) }),
  },
)

async function play(ui, { kindNames, isInForm, hasRowIds, firstWidth, steps }, plain) {
  const calls = []
  const setData = (change) => view.handle.update({ data: view.table.options.data.map(change) })
  const kinds = createKinds(ui, {
    log: (...call) => calls.push(call.join(' ')),
    save: (id, key, value) => setData((row) => (row.id === id ? { ...row, [key]: value } : row)),
  })
  const withValues = (row, n) => ({
    ...row,
    ...Object.fromEntries(kindNames.map((name) => [name, kinds[name].initial?.(n)])),
  })
  const view = await mountPeople(ui, {
    width: firstWidth,
    html: isInForm ? '<form data-mount></form>' : undefined,
    setup: { plain },
    mayScroll: true,
    data: makeData(2 * PAGE_SIZE).map(withValues),
    columns: ['name', ...kindNames].map((id) => ({
      accessorKey: id,
      ...(kinds[id] && { cell: kinds[id].cell }),
    })),
    getRowId: hasRowIds ? (row) => row.id : undefined,
    autoResetPageIndex: false,
    initialState: { pagination: { pageIndex: 0, pageSize: PAGE_SIZE } },
  })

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
  }

  const perform = {
    resize: ({ width }) => (view.stage.style.width = `${width}px`),
    refetch: ({ n }) => setData((row, i) => (i % 2 ? { ...row } : withValues(row, n))),
    page: ({ n }) => view.table.setPageIndex(n % 2),
    sort: ({ n }) => view.table.setSorting([{ id: 'name', desc: n % 2 === 0 }]),
    toggle: ({ row }) => view.toggles()[row]?.click(),
    async use({ row, column, n }) {
      const name = kindNames[column % kindNames.length]
      await kinds[name].use(await reach(row, name), n)
    },
  }
  for (const step of steps) {
    if (step.type !== 'resize' && step.type !== 'refetch') await leave()
    // A busy machine may paint before React has rendered a change that no event of its own has made.
    await (step.type === 'use' ? perform.use(step) : flushSync(() => perform[step.type](step)))
    await view.paint(1)
  }

  const dialog = document.querySelector('[role=dialog] input')?.value
  const sent =
    isInForm &&
    [...new FormData(view.host)].map(([name, value]) => `${name}=${value.name ?? value}`)
  const isValid = isInForm && view.host.matches(':valid')
  await leave()
  const shown = []
  for (let row = 0; row < PAGE_SIZE; row++) {
    for (const name of kindNames) shown.push([name, ...readCell(await reach(row, name))])
  }
  const outcome = { dialog, sent: sent && sent.toSorted(), isValid, calls: [...calls], shown }
  await cleanUp()
  return outcome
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
  test('a table that is used ends as it does without the feature', { timeout }, () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          kindNames: fc.shuffledSubarray(Object.keys(createKinds(ui, {})), {
            minLength: 3,
            maxLength: 6,
          }),
          isInForm: fc.boolean(),
          hasRowIds: fc.boolean(),
          firstWidth: width,
          steps: fc.array(action, { minLength: 8, maxLength: 14 }),
        }),
        async (script) => {
          const outcomes = [await play(ui, script, false), await play(ui, script, true)]
          expect(outcomes[0], JSON.stringify(outcomes)).toEqual(outcomes[1])
        },
      ),
      RUNS,
    ),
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
