import { describe, expect, test } from 'vitest'
import { END, pinning, START } from '#version'
import { adapters, defineTable } from '../harness/defineTable'
import { renderTable } from '../harness/markup'
import { mount } from '../harness/mountInPage'
import { columnsThatFit, thresholds } from '../harness/naturalWidths'
import { collapsedIds, dataColumns, IDS, makeData, WIDTHS } from '../harness/tableF'

const measured = (changes) => dataColumns(changes, { measured: true })

describe.each(adapters)('$name: structure', (ui) => {
  const { h } = ui

  test('pinned columns stay, and their offsets count only what is rendered', async () => {
    const columns = dataColumns().map((column) => ({ ...column, size: WIDTHS[column.accessorKey] }))
    const view = await mount(ui, {
      columns,
      initialState: { columnPinning: pinning(['detailsToggle', 'name'], ['notes']) },
    })
    const offsets = () => [
      view.table.getColumn('name').getStart(START),
      view.table.getColumn('notes').getStart(),
      view.table.getColumn('notes').getAfter(END),
    ]
    expect(offsets()).toEqual([0, 580, 0])
    await view.resize(550)
    expect([view.shown(), offsets()]).toEqual([
      ['name', 'status', 'notes'],
      [40, 300, 0],
    ])
  })

  test('a table of divs is measured through data-column-id', async () => {
    const css = `
      [role=table] { display: grid; grid-auto-columns: auto }
      [role=row] { display: grid; grid-template-columns: subgrid; grid-column: 1 / -1 }
      [role=cell], [role=columnheader] { padding: 4px 8px }
      [role=columnheader] { font-weight: bold }`
    const render = (table, ref) => {
      const [{ headers }] = table.getHeaderGroups()
      return h(
        'div',
        { ref },
        h(
          'div',
          { role: 'table', style: { gridTemplateColumns: `repeat(${headers.length}, auto)` } },
          h(
            'div',
            { role: 'row' },
            headers.map((header) =>
              h(
                'div',
                { key: header.id, role: 'columnheader', 'data-column-id': header.column.id },
                ui.flex(header.column.columnDef.header, header.getContext()),
              ),
            ),
          ),
          table.getRowModel().rows.flatMap((row) => [
            h(
              'div',
              { key: row.id, role: 'row', 'data-row': row.id },
              row
                .getVisibleCells()
                .map((cell) =>
                  h(
                    'div',
                    { key: cell.id, role: 'cell', 'data-id': cell.column.id },
                    ui.flex(cell.column.columnDef.cell, cell.getContext()),
                  ),
                ),
            ),
            h(ui.DetailsRow, { key: `${row.id} details`, row, as: 'div' }),
          ]),
        ),
      )
    }
    const notes = { cell: ({ getValue }) => h('a', { href: '#' }, getValue()) }
    const view = await mount(ui, { render, css, columns: measured({ notes }) })
    view.all('a')[1].focus()
    const steps = thresholds(makeData())
    for (const width of steps.flatMap((step) => [Math.floor(step) - 1, Math.ceil(step) + 1])) {
      await view.resize(width)
      expect([view.shown(), document.activeElement.textContent]).toEqual([
        columnsThatFit(width, steps),
        'Note 1',
      ])
    }
    await view.resize(400)
    expect(view.one('[data-details-row] > [role=cell]').offsetWidth).toBe(400)
  })

  test("a design system's own wrapper is allowed for, and is what scrolls", async () => {
    const render = (table, ref) =>
      h(
        'div',
        { ref },
        h(
          'div',
          { id: 'wrapper', style: { overflowX: 'auto', padding: '0 20px' } },
          renderTable(ui, table),
        ),
      )
    const view = await mount(ui, { render, columns: measured(), mayScroll: true })
    const all = Math.ceil(thresholds(makeData())[3]) + 40
    await view.resize(all)
    expect(view.shown()).toEqual(IDS)
    await view.resize(all - 2)
    expect(view.shown().length).toBe(4)
    await view.resize(100)
    expect(view.all('[tabindex="0"]').map(({ id }) => id)).toEqual(['wrapper'])
  })

  test.each([20, -20])("a wrapper's margins of %i px are allowed for", async (margin) => {
    const render = (table, ref) =>
      h('div', { ref }, h('div', { style: { margin: `0 ${margin}px` } }, renderTable(ui, table)))
    const view = await mount(ui, { render, columns: measured(), mayScroll: margin < 0 })
    const all = Math.ceil(thresholds(makeData())[3]) + 2 * margin
    await view.resize(all)
    expect(view.shown()).toEqual(IDS)
    await view.resize(all - 2)
    expect(view.shown().length).toBe(4)
  })

  test("a table in another's details fits on its own", async () => {
    const inner = defineTable(ui, { columns: measured() })
    const notes = { collapse: 'always', detailsCell: () => h(inner.component) }
    const view = await mount(ui, {
      columns: measured({ notes }),
      css: 'dl { display: block !important }',
    })
    await view.open()
    expect([view.shown().length, collapsedIds(inner.table)]).toEqual([4, []])
    await view.resize(400)
    await view.step(() => inner.table.toggleAllDetailsExpanded(true))
    const room = view.one('dd [data-container]').getBoundingClientRect().width
    expect(5 - collapsedIds(inner.table).length).toBe(
      columnsThatFit(room, thresholds(makeData())).length,
    )
    expect(view.shown()).toEqual(columnsThatFit(400, thresholds(makeData())))
    await view.resize(900)
    expect(collapsedIds(inner.table)).toEqual([])
  })

  test('a table that arrives after its container, or is rebuilt, is fitted', async () => {
    const render = (table, ref) =>
      h(
        'div',
        { ref },
        table.options.meta
          ? renderTable(ui, table, { tableProps: () => ({ key: table.options.meta }) })
          : 'Loading',
      )
    const view = await mount(ui, { width: 400, render, columns: measured(), meta: '' })
    for (const meta of ['first', 'second']) {
      await view.update({ meta })
      expect(view.shown()).toEqual(columnsThatFit(400, thresholds(makeData())))
    }
  })
})
