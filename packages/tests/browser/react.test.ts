import { createElement as h, memo, Suspense, use, useState } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { CompiledBody, CompiledRow } from '../harness/CompiledRows.compiled.jsx'
import { defineTable, inspect } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { renderRow, renderTable } from '../harness/markup'
import { addStage, mount } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { columnsThatFit, thresholds } from '../harness/naturalWidths'
import { react } from '../harness/react'
import { dataColumns, makeData } from '../harness/tableF'

const onRow = vi.fn()
const MemoRow = memo(function MemoRow(props) {
  onRow()
  const rowProps = (row) => ({
    'data-open': row.getIsDetailsExpanded(),
    'data-selected': row.getIsSelected(),
  })
  return renderRow(react, react.useResponsiveRow(props.row), { rowProps })
})
const memoBody = (table) =>
  h(
    'tbody',
    null,
    table.getRowModel().rows.map((row) => h(MemoRow, { key: row.id, row })),
  )

test('the compiled rows really are compiled', () => expect(String(CompiledRow)).toContain('$[0]'))

describe.each([
  ['memo', memoBody],
  ['React Compiler', (table) => h(CompiledBody, { rows: table.getRowModel().rows })],
])('rows under %s', (_, body) => {
  test('change together with headers, details and ARIA state', async () => {
    const view = await mount(react, {
      parts: { body },
      columns: dataColumns({}, { measured: true }),
    })
    const headers = () =>
      view
        .all('th')
        .map((cell) => cell.dataset.id)
        .filter((id) => id !== 'detailsToggle')
    view.stage.style.width = '400px'
    await view.paint(1)
    const expected = columnsThatFit(400, thresholds(makeData()))
    expect([headers(), view.shown()]).toEqual([expected, expected])

    await view.open()
    await view.step(() => view.table.getRow('0').toggleSelected())
    const { open, selected } = view.one('[data-row]').dataset
    expect([open, selected, view.toggles()[0].ariaExpanded, view.details().length]).toEqual([
      'true',
      'true',
      'true',
      5 - expected.length,
    ])

    await view.step(
      () => (
        view.table.setColumnOrder(['status']),
        view.table.getColumn('email').toggleVisibility()
      ),
    )
    expect([headers(), view.shown()]).toEqual(Array(2).fill(['status', 'name', 'city', 'notes']))
    expect([view.toggles(), view.openRows()]).toEqual([[], []])
  })

  test("render one row's cells when it opens", async () => {
    const rendered = new Set()
    const cell = ({ row }) => void rendered.add(row.id)
    const view = await mount(react, { width: 700, parts: { body }, defaultColumn: { cell } })
    rendered.clear()
    await view.open(1)
    expect([...rendered]).toEqual(['1'])
  })
})

test('a resize that changes columns runs the table and each memo row once', async () => {
  const view = await mount(react, { width: 700, parts: { body: memoBody } })
  onRow.mockClear()
  view.handle.renders = 0
  await view.resize(550)
  // StrictMode makes two calls of each render.
  expect([view.shown().length, view.handle.renders / 2, onRow.mock.calls.length / 2]).toEqual([
    3,
    1,
    view.table.getRowModel().rows.length,
  ])
})

test('a table is fitted after Suspense has held it back, or hidden it', async () => {
  const { stage, host } = addStage(700)
  // TanStack's own resets would set state on a table that has not mounted.
  const handle = defineTable(react, { autoResetAll: false })
  let gate = Promise.withResolvers()
  let suspendAgain
  function Gate() {
    const [promise, setPromise] = useState(gate.promise)
    suspendAgain = () => setPromise((gate = Promise.withResolvers()).promise)
    return use(promise)
  }
  onCleanUp(
    react.mount(() => h(Suspense, { fallback: 'Loading' }, h(handle.component), h(Gate)), host),
  )
  const view = inspect(host)
  gate.resolve(null)
  await vi.waitFor(() => expect(view.shown().length).toBe(4))
  suspendAgain()
  await vi.waitFor(() => expect(view.one('table').checkVisibility()).toBe(false))
  stage.style.width = '550px'
  gate.resolve(null)
  while (!view.one('table').checkVisibility()) await nextPaint()
  expect(view.shown().length).toBe(3)
})

test('a ref that is merged inline is not attached anew on each render', async () => {
  const render = (table, ref) =>
    h('div', { ref: (element) => ref(element) }, renderTable(react, table))
  const view = await mount(react, {
    width: 400,
    render,
    columns: dataColumns({}, { measured: true }),
  })
  const { renders } = view.handle
  await view.paint(5)
  expect([view.shown(), view.handle.renders]).toEqual([
    columnsThatFit(400, thresholds(makeData())),
    renders,
  ])
})
