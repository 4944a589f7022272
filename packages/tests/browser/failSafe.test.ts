import { observeContainer } from '@responsive-collapse/core'
import { createElement, memo } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { h as vueH } from 'vue'
import { createTable } from '#version'
import { adapters } from '../harness/defineTable'
import { onCleanUp, problems } from '../harness/lifecycle'
import { renderCell, renderHeaders } from '../harness/markup'
import { addStage } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { mountPeople, PEOPLE, peopleColumns } from '../harness/people'
import { makeData } from '../harness/tableF'

const expectWarning = (text) => expect(problems.splice(0)).toEqual([expect.stringContaining(text)])

describe.each(adapters)('$name: markup that cannot be served', (ui) => {
  const { h } = ui
  const bodyOf = (renderRow) => (table) =>
    h('tbody', null, table.getRowModel().rows.flatMap(renderRow))
  const rowOf = (row, cells) => h('tr', { key: row.id, 'data-row': row.id }, cells)

  /** Renders once for each key, whatever changes after. */
  const Frozen =
    ui.name === 'React'
      ? memo(
          ({ render }) => render(),
          () => true,
        )
      : {
          props: ['render'],
          setup: ({ render }) => {
            const once = render()
            return () => once
          },
        }
  const freeze = (key, render) =>
    (ui.name === 'React' ? createElement : vueH)(Frozen, { key, render })

  async function expectWholeAndAligned(view) {
    const idsIn = (row) => [...row.cells].map((cell) => cell.dataset.id)
    for (const width of [900, 250, 330, 900]) {
      await view.resize(width)
      const [header, ...rows] = view.all('tr').map(idsIn)
      expect([view.shown(), rows]).toEqual([PEOPLE, Array(6).fill(header)])
      expect([view.stage.scrollWidth, !!view.one('[data-scrollable]')]).toEqual([
        width,
        width < 900,
      ])
    }
    const { renders } = view.handle
    await view.resize(260)
    expect(view.handle.renders).toBe(renders)
  }

  test.each([
    ['wide', { width: 900 }],
    ['narrow', { width: 250 }],
    ['with a width assumed', { width: 250, initialContainerWidth: 250 }],
    ['with no toggle column', { width: 900, toggle: false }],
  ])('rows of getAllCells() are left whole, starting %s', async (_, options) => {
    const body = bodyOf((row) =>
      rowOf(
        row,
        row.getAllCells().map((cell) => renderCell(ui, cell)),
      ),
    )
    await expectWholeAndAligned(
      await mountPeople(ui, { mayScroll: true, parts: { body }, ...options }),
    )
    expectWarning('not row.getAllCells()')
  })

  test.each([900, 360])(
    'memoized rows that miss the change are left whole, from %i px',
    async (width) => {
      const body = bodyOf((row) =>
        freeze(row.id, () =>
          rowOf(
            row,
            row.getVisibleCells().map((cell) => renderCell(ui, cell)),
          ),
        ),
      )
      await expectWholeAndAligned(
        await mountPeople(ui, { width, mayScroll: true, parts: { body } }),
      )
      expectWarning('useResponsiveRow')
    },
  )

  test('a browser with no inline-size containment keeps the table whole', async () => {
    vi.spyOn(CSS, 'supports').mockReturnValue(false)
    expect((await mountPeople(ui, { width: 250, mayScroll: true })).shown()).toEqual(PEOPLE)
  })

  test('a memoized header is left whole', async () => {
    const head = (table) =>
      freeze('head', () => h('thead', null, renderHeaders(ui, table.getHeaderGroups())))
    await expectWholeAndAligned(await mountPeople(ui, { mayScroll: true, parts: { head } }))
    expectWarning('the header kept its 4 cells')
  })

  test('cells of renderValue() get a warning, and a toggle all the same', async () => {
    const body = bodyOf((row) => [
      rowOf(
        row,
        row
          .getVisibleCells()
          .map((cell) => h('td', { key: cell.id, 'data-id': cell.column.id }, cell.renderValue())),
      ),
      h(ui.DetailsRow, { key: `d${row.id}`, row }),
    ])
    const view = await mountPeople(ui, { width: 250, parts: { body } })
    expectWarning('flexRender(cell.column.columnDef.cell')
    await view.open()
    expect(view.openRows()).toEqual(['0'])
  })

  test('a rowspan across an open row gets a warning', async () => {
    const body = bodyOf((row) => [
      rowOf(
        row,
        row
          .getVisibleCells()
          .flatMap((cell) =>
            cell.column.id !== 'name'
              ? renderCell(ui, cell)
              : row.index % 2
                ? []
                : h('td', { key: cell.id, rowSpan: 2 }, 'Pair'),
          ),
      ),
      h(ui.DetailsRow, { key: `d${row.id}`, row }),
    ])
    const view = await mountPeople(ui, { width: 250, parts: { body } })
    await view.open(1)
    expect(problems).toEqual([])
    await view.open(0)
    expectWarning('rowspan crosses a details row')
  })

  test('rows with a cell more than the header, written by hand, are right and get no warning', async () => {
    const body = bodyOf((row) =>
      rowOf(row, [
        ...row.getVisibleCells().map((cell) => renderCell(ui, cell)),
        h('td', { key: 'extra', 'data-id': 'extra' }, '⋮'),
      ]),
    )
    const view = await mountPeople(ui, { parts: { body } })
    expect(view.all('th').length).toBe(4)
    await view.resize(250)
    expect(view.shown()).toEqual(['name', 'status', 'extra'])
  })

  test('placeholders drawn for every column get no warning, and the rows that follow are fitted', async () => {
    const bars = h(
      'tr',
      null,
      [0, 1, 2, 3, 4].map((key) => h('td', { key }, h('div', { style: { width: '90px' } }))),
    )
    const rows = bodyOf((row) =>
      rowOf(
        row,
        row.getVisibleCells().map((cell) => renderCell(ui, cell)),
      ),
    )
    const body = (table) => (table.options.data.length ? rows(table) : h('tbody', null, bars))
    const view = await mountPeople(ui, { width: 250, data: [], mayScroll: true, parts: { body } })
    await view.update({ data: makeData(6) })
    expect(view.shown()).toEqual(['name', 'status'])
  })
})

test('a table that does not render again is left whole, and told of flush', async () => {
  const { host } = addStage(200)
  const table = createTable({ data: makeData(), columns: peopleColumns() })
  const row = (tag, texts) => `<tr>${texts.map((text) => `<${tag}>${text}</${tag}>`).join('')}</tr>`
  host.innerHTML = `<table><thead>${row('th', PEOPLE)}</thead><tbody>${row(
    'td',
    PEOPLE.map((id) => makeData()[0][id]),
  )}</tbody></table>`
  onCleanUp(observeContainer(table, host))
  await nextPaint()
  expect([table.getIsSomeColumnsCollapsed(), host.matches('[data-scrollable]')]).toEqual([
    false,
    true,
  ])
  expectWarning('{ flush }')
})
