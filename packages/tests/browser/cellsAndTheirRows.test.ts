// Which record a cell in use belongs to, and when it is no longer the cell that was used.
import { describe, expect, test, vi } from 'vitest'
import { reversed, withPinnedRows, withTotals } from '../harness/bodies'
import { cellTools } from '../harness/cellTools'
import { adapters } from '../harness/defineTable'
import { loadBootstrap } from '../harness/loadBootstrap'
import { renderCell } from '../harness/markup'
import { mouse } from '../harness/mouse'
import { peopleColumns } from '../harness/people'
import { collapsedIds, makeData } from '../harness/tableF'
import { chooseOption, enterText, widgetsFor } from '../harness/widgets'

const WIDE = { width: '150px' }
const IN_FORM = '<form data-mount></form>'
const NO_ACCESSOR = { accessorKey: undefined, id: 'city' }
const until = (test) => vi.waitUntil(test, { interval: 5, timeout: 5000 })

describe.each(adapters)('$name', (ui) => {
  const { h } = ui
  const widgets = widgetsFor(ui)
  const { local, mountWith } = cellTools(ui)
  const payButton = (pay) =>
    local(false, (disabled, set) =>
      h('button', { style: WIDE, disabled, onClick: () => (pay(), set(true)) }, 'Pay now'),
    )
  const totals = ['a totals row', { parts: { body: withTotals(ui) } }]
  const pinned = [
    'a pinned row',
    {
      parts: { body: withPinnedRows(ui) },
      initialState: { rowPinning: { top: ['4'], bottom: [] } },
    },
  ]
  const ownOrder = ["the app's own order", { parts: { body: reversed(ui) } }]

  describe.each([totals, pinned, ownOrder])('with %s', (_, options) => {
    test('a payment is sent once, through a sort and two turns', async () => {
      const pay = vi.fn()
      const view = await mountWith(payButton(pay), options)
      const button = view.inCell('button')
      const { row } = button.closest('tr').dataset
      await view.step(() => button.click())
      await view.step(() => view.table.setSorting([{ id: 'name', desc: true }]))
      await view.turn()
      await view.resize(900)
      view.one(`[data-row="${row}"] button`).click()
      expect(pay.mock.calls.length).toBe(1)
    })

    test('a choice is kept and sent', async () => {
      const view = await mountWith(({ row }) => widgets.select(`w${row.index}`), {
        ...options,
        html: IN_FORM,
      })
      const { widget } = view.inCell('button').dataset
      await chooseOption(view.inCell('button'), 'Large', until)
      await view.turn()
      await view.resize(379)
      expect(new FormData(view.host).get(widget)).toBe('Large')
    })
  })

  describe.each([totals, pinned])('with %s', (_, options) => {
    test("a payment is not freed by another row's new value", async () => {
      const view = await mountWith(payButton(vi.fn()), options)
      const button = view.inCell('button')
      await view.step(() => button.click())
      await view.step(() =>
        view.change(button.closest('tr').dataset.row === '0' ? 1 : 0, { city: 'Rome' }),
      )
      await view.turn()
      await view.resize(379)
      expect(button.isConnected).toBe(true)
    })

    test.each([
      [
        'a click on its value',
        ({ getValue }) => h('p', { style: WIDE }, getValue()),
        (it) => it.click(),
      ],
      [
        'an edit that the data has taken',
        ({ row, getValue, table }) =>
          h('input', {
            value: getValue(),
            [ui.onInput]: ({ target }) => table.options.meta.save(row.index, target.value),
          }),
        (field) => enterText(field, 'Rome'),
      ],
      [
        'a choice that the data has taken',
        ({ row, getValue, table }) =>
          h(
            'select',
            {
              style: WIDE,
              value: getValue(),
              onChange: ({ target }) => table.options.meta.save(row.index, target.value),
            },
            ['Oslo', 'Buenos Aires', 'Lima'].map((city) => h('option', { key: city }, city)),
          ),
        (field) => enterText(field, 'Lima'),
      ],
    ])('a column moves after %s', async (_, cell, use) => {
      const meta = { save: (index, city) => view.change(index, { city }) }
      const view = await mountWith(cell, { ...options, meta })
      await view.step(() => use(view.inCell('*')))
      await view.turn()
      await view.paint()
      expect(collapsedIds(view.table)).toEqual(['city'])
    })
  })

  test.each([
    ['an accessor', {}],
    ['no accessor', NO_ACCESSOR],
  ])(
    'a named checkbox is sent after its row is selected, in a column with %s',
    async (_, column) => {
      const view = await mountWith(({ row }) => widgets.checkbox(`w${row.index}`), {
        column,
        html: IN_FORM,
      })
      await mouse.click(view.inCell('button'))
      await view.step(() => view.table.getRow('0').toggleSelected(true))
      await view.turn()
      expect(new FormData(view.host).get('w0')).toBe('on')
    },
  )

  describe('a cell that shows another record is forgotten', () => {
    const cell = ({ row }) => h('p', { style: WIDE }, row.original.notes)

    test.each([['no more rows', {}], totals])(
      'after a page with the same ids, and %s',
      async (_, options) => {
        const view = await mountWith(cell, { ...options, column: NO_ACCESSOR })
        await mouse.click(view.inCell('p'))
        await view.update({ data: makeData(6, 6) })
        await view.turn()
        await view.paint()
        expect(collapsedIds(view.table)).toEqual(['city'])
      },
    )

    test('after a sort of rows that are keyed by their index', async () => {
      const renderRow = (row, key) =>
        h(
          'tr',
          { key, 'data-row': row.id },
          row
            .getVisibleCells()
            .map((it) => renderCell(ui, Object.create(it, { id: { value: it.column.id } }))),
        )
      const body = (table) => h('tbody', null, table.getRowModel().rows.map(renderRow))
      const view = await mountWith(cell, { parts: { body } })
      await mouse.click(view.inCell('p'))
      await view.step(() => view.table.setSorting([{ id: 'name', desc: true }]))
      expect(await view.turn()).toEqual(['city'])
    })

    test('but not one whose record is renamed, or has other neighbours', async () => {
      const view = await mountWith(payButton(vi.fn()), { column: NO_ACCESSOR })
      await view.step(() => view.inCell('button').click())
      await view.update({ data: [{ ...makeData(1)[0], name: 'Zulu' }, ...makeData(5, 6)] })
      expect(await view.turn()).toEqual(['email'])
    })
  })

  describe('with columns that are new on every render', () => {
    const inline = (getChanges) => ({
      eachRender: () => ({ columns: [ui.detailsToggleColumn(), ...peopleColumns(getChanges())] }),
    })

    test("a sub-row's arrow does not stop the fit", async () => {
      const name = () => ({
        cell: ({ row, getValue }) =>
          h(
            'div',
            null,
            h('button', { onClick: () => row.toggleExpanded() }, row.getIsExpanded() ? 'v' : '>'),
            getValue(),
          ),
      })
      const view = await mountWith(undefined, {
        data: makeData(3).map((row) => ({ ...row, subRows: makeData(1, 4) })),
        getSubRows: (row) => row.subRows,
        setup: inline(() => ({ name: name() })),
      })
      await mouse.click(view.one('td[data-id=name] button'))
      await view.paint()
      await view.resize(260)
      expect([view.all('[data-row]').length, view.shown()]).toEqual([4, ['name', 'status']])
    })

    test.each([
      ['a button', 'button', {}, mouse.click],
      ['a link', 'a', { href: '#' }, mouse.click],
      ['a click with no pointer', 'button', {}, (it) => it.click()],
    ])(
      "Bootstrap's menu from %s stays open in a column that never collapses",
      async (_, tag, props, click) => {
        const { Dropdown } = await loadBootstrap()
        const classed = (name) => ({ [ui.classProp]: name })
        const status = () => ({
          collapse: 'never',
          cell: () =>
            h(
              'div',
              classed('dropdown'),
              h(
                tag,
                {
                  ...props,
                  'aria-expanded': false,
                  'data-bs-toggle': 'dropdown',
                  'data-bs-display': 'static',
                },
                'More',
              ),
              h('div', classed('dropdown-menu'), h('a', { href: '#edit' }, 'Edit')),
            ),
        })
        const view = await mountWith(undefined, {
          css: '.dropdown-menu { position: absolute } .dropdown-menu:not(.show) { display: none }',
          setup: inline(() => ({ status: status() })),
          mayScroll: true,
        })
        const toggle = view.one('[data-bs-toggle]')
        await click(toggle)
        await view.paint()
        await view.resize(260)
        expect(view.all('.dropdown-menu.show').length).toBe(1)
        await view.step(() => Dropdown.getInstance(toggle).hide())
        await view.paint()
        expect(view.shown()).toEqual(['name', 'status'])
      },
    )

    test('an editor that opens in details stays open', async () => {
      const Editor = local(false, (isEditing, setEditing) =>
        isEditing
          ? h('input')
          : h('button', { style: WIDE, onClick: () => setEditing(true) }, 'Edit'),
      )
      const view = await mountWith(undefined, {
        width: 380,
        setup: inline(() => ({ city: { cell: (context) => ui.flex(Editor, context) } })),
      })
      await view.open()
      await mouse.click(view.inCell('button'))
      await view.paint(3)
      expect(view.all('dd input').length).toBe(1)
    })

    test('one click on a button with a ripple does not stop the fit', async () => {
      const city = () => ({ cell: () => widgets.ripplingButton('Open the order') })
      const view = await mountWith(undefined, {
        setup: inline(() => ({ city: city() })),
        mayScroll: true,
      })
      await mouse.click(view.inCell('button'))
      await view.turn()
      await until(() => collapsedIds(view.table).includes('city'))
      expect(collapsedIds(view.table)).toEqual(['city'])
    })
  })
})
