// Tables in the shapes that people copy, with the README's change and nothing else.
import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { getState } from '#version'
import { adapters } from '../harness/defineTable'
import { problems } from '../harness/lifecycle'
import { renderRow, renderTable } from '../harness/markup'
import { mount } from '../harness/mountInPage'
import { mountPeople, PEOPLE } from '../harness/people'
import { collapsedIds } from '../harness/tableF'

const SWEEP = [1200, 900, 768, 640, 520, 440, 375, 320]

describe.each(adapters)('$name: copied markup', (ui) => {
  const { h } = ui
  const classed = (name, props) => ({ [ui.classProp]: name, ...props })

  describe('a data table as shadcn/ui has it', () => {
    const css = `
      body { font: 14px Arial, sans-serif } * { box-sizing: border-box }
      .frame { border: 1px solid #ddd; overflow: hidden } .scroller { position: relative; width: 100%; overflow-x: auto }
      th, td { padding: 0 } [data-id] { padding: 8px; white-space: nowrap } [data-row] { border-bottom: 1px solid #ddd }
      .line { display: flex; gap: 8px } .badge { border: 1px solid; padding: 0 8px }
      .truncate { max-width: 500px; overflow: hidden; text-overflow: ellipsis }
      .sr-only { position: absolute; width: 1px; height: 1px; overflow: hidden }`
    const data = Array.from({ length: 6 }, (_, i) => ({
      code: `TASK-${1000 + i}`,
      title: 'Work out why the nightly export takes twice as long on the first Monday of a month',
      status: i % 2 ? 'In progress' : 'Done',
      urgency: i % 3 ? 'Low' : 'High',
    }))
    const sortMenu =
      (words) =>
      ({ column }) =>
        h(
          'div',
          null,
          h(
            'button',
            { 'aria-haspopup': 'menu', onClick: () => column.toggleSorting() },
            h('span', null, words),
            h('svg', { width: 16, height: 16 }),
          ),
        )
    const createColumns = (actions) => [
      {
        id: 'select',
        enableHiding: false,
        header: () => h('span', classed('sr-only'), 'Select'),
        cell: ({ row }) =>
          h('button', {
            role: 'checkbox',
            'aria-label': 'Select',
            'aria-checked': row.getIsSelected(),
            onClick: () => row.toggleSelected(),
          }),
      },
      {
        accessorKey: 'title',
        header: sortMenu('Summary'),
        cell: ({ getValue }) =>
          h(
            'div',
            classed('line'),
            h('span', classed('badge'), 'Bug'),
            h('span', classed('truncate'), getValue()),
          ),
      },
      { accessorKey: 'code', header: sortMenu('Task') },
      {
        accessorKey: 'status',
        header: sortMenu('State'),
        filterFn: (row, id, chosen) => chosen.includes(row.getValue(id)),
      },
      { accessorKey: 'urgency', header: sortMenu('How soon') },
      {
        id: 'actions',
        header: () => h('span', classed('sr-only'), 'Actions'),
        cell: () => h('button', { 'aria-haspopup': 'menu', 'aria-expanded': false }, '…'),
        ...actions,
      },
    ]
    const render = (table, ref) =>
      h('div', classed('frame', { ref }), h('div', classed('scroller'), renderTable(ui, table)))
    const mountTasks = (actions) =>
      mount(ui, { width: 375, css, data, render, columns: createColumns(actions) })

    test('fits every width with a row open, a row selected and a facet chosen', async () => {
      const view = await mountTasks()
      await view.open()
      await view.step(() => view.one('[role=checkbox]').click())
      await view.step(() => view.table.getColumn('status').setFilterValue(['Done']))
      expect(view.details().map(([label]) => label)).toEqual(['Task', 'State', 'How soon'])
      expect(view.shown().at(-1)).toBe('actions')
      expect((await axe.run(view.host)).violations.map(({ id }) => id)).toEqual([])

      const counts = []
      for (const width of [...SWEEP, ...SWEEP.toReversed()]) {
        await view.resize(width)
        const scroller = view.one('.scroller')
        const title = view.one('td[data-id=title]')
        expect([
          scroller.scrollWidth - scroller.clientWidth,
          title.scrollWidth - title.clientWidth,
        ]).toEqual([0, 0])
        expect(title.offsetWidth).toBeGreaterThanOrEqual(width > 320 ? 239 : 200)
        counts.push(view.shown().length)
      }
      expect(counts.slice(0, 8)).toEqual(counts.slice(8).toReversed())
      expect([
        counts[2],
        counts[7],
        view.all('[data-row]').length,
        view.one('[role=checkbox]').ariaChecked,
      ]).toEqual([5, 3, 3, 'true'])
    })

    test("keeps its row menu in the grid with collapse: 'never'", async () =>
      expect((await mountTasks({ collapse: 'never' })).shown()).toEqual([
        'select',
        'title',
        'actions',
      ]))
  })

  test('widths in CSS variables that are memoized on columnSizing stay current', async () => {
    let memo
    const getVariables = (table) => {
      const { columnSizing } = getState(table)
      if (memo?.columnSizing !== columnSizing) {
        const entries = table
          .getFlatHeaders()
          .map((header) => [`--size-${header.id}`, header.getSize()])
        memo = { columnSizing, variables: Object.fromEntries(entries) }
      }
      return memo.variables
    }
    const parts = {
      tableProps: (table) => ({
        style: { ...getVariables(table), tableLayout: 'fixed', width: `${table.getTotalSize()}px` },
      }),
      headerProps: (header) => ({
        style: { boxSizing: 'border-box', width: `calc(var(--size-${header.id}) * 1px)` },
      }),
    }
    const view = await mountPeople(ui, { width: 590, parts, css: 'td { overflow: hidden }' })
    const widths = () => view.all('th').map((cell) => cell.offsetWidth)
    expect(widths()).toEqual([40, 150, 150, 150])
    await view.step(() => view.table.setColumnSizing({ name: 160 }))
    await view.resize(700)
    expect(widths()).toEqual([160, 150, 150, 150])
    await view.resize(590)
    expect(widths()).toEqual([40, 160, 150, 150])
  })

  test('a full-width sub-component row opens beside details, and costs no column', async () => {
    const body = (table) =>
      h(
        'tbody',
        null,
        table
          .getRowModel()
          .rows.flatMap((row) => [
            ...renderRow(ui, row),
            row.getIsExpanded() &&
              h(
                'tr',
                { key: `sub${row.id}`, id: 'sub' },
                h(
                  'td',
                  { colSpan: row.getVisibleCells().length },
                  h('pre', null, JSON.stringify(row.original, null, 2)),
                ),
              ),
          ]),
      )
    const view = await mountPeople(ui, { width: 360, parts: { body }, getRowCanExpand: () => true })
    await view.open()
    await view.step(() => view.table.getRow('0').toggleExpanded())
    expect([collapsedIds(view.table), view.openRows(), view.one('#sub td').offsetWidth]).toEqual([
      ['city'],
      ['0'],
      360,
    ])
    await view.resize(900)
    expect([view.shown(), view.one('#sub td').offsetWidth]).toEqual([PEOPLE, 900])
  })

  test('a table of divs with no roles is told which lines it needs', async () => {
    const render = (table, ref) =>
      h(
        'div',
        { ref },
        table.getRowModel().rows.flatMap((row) => [
          h(
            'div',
            { key: row.id, 'data-row': '' },
            row
              .getVisibleCells()
              .map((cell) =>
                h('span', { key: cell.id }, ui.flex(cell.column.columnDef.cell, cell.getContext())),
              ),
          ),
          h(ui.DetailsRow, { key: `d${row.id}`, row }),
        ]),
      )
    const view = await mountPeople(ui, { width: 400, render })
    await view.open()
    // React has its own word to say on a `tr` in a `div`.
    expect(problems.splice(0).filter((text) => text.includes('[responsive-collapse]'))).toEqual([
      expect.stringContaining('as="div"'),
    ])
  })
})
