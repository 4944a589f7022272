import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { adapters } from '../harness/defineTable'
import { renderHeaders } from '../harness/markup'
import { mountPeople, PEOPLE, peopleColumns } from '../harness/people'
import { collapsedIds } from '../harness/tableF'

const focused = () => document.activeElement

describe.each(adapters)('$name: nothing is out of reach', (ui) => {
  const { h } = ui
  const withRows = (renderHeader) => ({
    head: (table) =>
      h(
        'thead',
        null,
        renderHeaders(ui, table.getHeaderGroups()),
        renderHeader
          ? h(ui.DetailsHeaderRow, { key: 'details', table }, (each) =>
              renderHeader(each.header ?? each),
            )
          : h(ui.DetailsHeaderRow, { key: 'details', table }),
      ),
    foot: (table) =>
      h(
        'tfoot',
        null,
        renderHeaders(ui, table.getFooterGroups(), { part: 'footer' }),
        h(ui.DetailsFooterRow, { key: 'details', table }),
      ),
  })
  async function mountWithRows({ renderHeader, ...options } = {}) {
    const view = await mountPeople(ui, { parts: withRows(renderHeader), ...options })
    return Object.assign(view, {
      summary: () => view.one('[data-details-summary] [aria-live]')?.textContent,
      names: () => view.all('td[data-id=name]').map((cell) => cell.textContent),
    })
  }
  const filterInput = ({ column }) =>
    h(
      'label',
      null,
      'City',
      h('input', {
        value: column.getFilterValue() ?? '',
        [ui.onInput]: (event) => column.setFilterValue(event.target.value),
      }),
    )

  describe('the footer row', () => {
    test('shows collapsed totals, labelled, and is absent without any', async () => {
      const footer = ({ table, header }) =>
        `${table.getRowModel().rows.length} in ${header.column.id}`
      const view = await mountWithRows({
        columns: { email: { footer }, name: { footer: 'All' } },
        width: 360,
      })
      expect([collapsedIds(view.table), view.one('[data-details-footer-row]')]).toEqual([
        ['city'],
        null,
      ])
      await view.resize(250)
      await view.step(() => view.table.getColumn('status').setFilterValue('Active'))
      const row = view.one('[data-details-footer-row]')
      expect([
        row.checkVisibility(),
        ...view.all('tfoot :is(dt, dd)').map((it) => it.textContent),
      ]).toEqual([true, 'Email', '3 in email'])
    })

    test("shows a group's total once the whole group has gone", async () => {
      const [name, status, ...rest] = peopleColumns()
      const columns = [
        name,
        status,
        { id: 'contact', header: 'Contact', footer: 'Sum', columns: rest },
      ]
      const view = await mountWithRows({ columns, width: 250 })
      expect(view.one('[data-details-footer-row]').textContent).toBe('ContactSum')
    })
  })

  describe('the header row', () => {
    test('says what sorts and filters the table out of sight, and changes it by keyboard', async () => {
      const header = (context) => h('span', null, filterInput(context), h('i', { tabIndex: -1 }))
      const view = await mountWithRows({
        columns: { city: { header, enableSorting: false } },
      })
      expect(view.summary()).toBe(undefined)
      await view.step(() => view.table.setSorting([{ id: 'email', desc: true }]))
      view.one('th input').focus()
      await commands.press('l')
      // With the caret in it, the column would stay.
      view.one('th i').focus()
      await view.resize(250)
      expect([view.summary(), focused().matches('[data-details-summary]')]).toEqual([
        'Sorted by Email, descending · Filtered by City',
        true,
      ])
      const filtered = view.names()

      await commands.press('Enter')
      await view.paint()
      await commands.press('Tab')
      expect(focused().ariaLabel).toBe('Sorted by Email, descending')
      await commands.press('Enter', 'Enter', 'Tab')
      await view.paint()
      expect([view.names(), focused().value]).toEqual([filtered.toReversed(), 'l'])
      expect(
        (await axe.run(view.host, { rules: { 'empty-table-header': { enabled: false } } }))
          .violations,
      ).toEqual([])

      view.one('[data-details-header] i').focus()
      await view.resize(900)
      expect([view.summary(), focused().closest('th')?.dataset.id]).toEqual([undefined, 'city'])
    })

    test('clears a filter that has no input, and keeps focus', async () => {
      const view = await mountWithRows({
        width: 360,
        initialState: { columnFilters: [{ id: 'city', value: 'Oslo' }] },
      })
      await view.resize(250)
      await view.step(() => view.one('[data-details-summary]').click())
      view.one('[data-details-action=clear]').focus()
      await commands.press('Enter')
      await view.paint()
      expect([
        view.summary(),
        view.names().length,
        !!focused().closest('[data-details-header-row]'),
      ]).toEqual(['Sort by other columns', 6, true])
    })

    test("uses the app's own sort button, and adds one only where there is none", async () => {
      const columns = {
        email: {
          header: ({ column }) =>
            h('button', { onClick: () => column.toggleSorting(true) }, 'Email'),
        },
        city: { header: () => h('b', null, 'Town') },
      }
      const view = await mountWithRows({ width: 250, columns })
      await view.step(() => view.one('[data-details-summary]').click())
      const buttons = view.all('[data-details-header] button')
      expect(buttons.map((button) => button.ariaLabel ?? button.textContent)).toEqual([
        'Email',
        'Sort by Town',
      ])
      await view.step(() => buttons[0].click())
      expect(view.names()[0]).toBe('Foxtrot')
    })

    test('lets children render each header, whose context works', async () => {
      const renderHeader = (header) =>
        h('button', null, `${header.getContext().column.id} ${header.getSize()}`)
      const view = await mountWithRows({ width: 250, renderHeader })
      expect(view.all('[data-details-header]').map((entry) => entry.textContent)).toEqual([
        'email 150',
        'city 150',
      ])
    })

    test('is translated, and on paper says only how the rows were chosen', async () => {
      const detailsStrings = { headerRow: 'Mehr', sortedBy: (label) => `Nach ${label}` }
      const view = await mountWithRows({ width: 250, detailsStrings })
      const print = (read) => {
        dispatchEvent(new Event('beforeprint'))
        const seen = read()
        dispatchEvent(new Event('afterprint'))
        return seen
      }
      const readShown = () =>
        ['[data-details-header-row]', '[data-details-header]'].map((it) =>
          view.one(it).checkVisibility(),
        )
      await view.step(() => view.one('[data-details-summary]').click())
      expect([view.summary(), print(readShown)]).toEqual(['Mehr', [false, false]])
      await view.step(() => view.table.setSorting([{ id: 'city', desc: false }]))
      expect([view.summary(), print(readShown)]).toEqual(['Nach City', [true, false]])
    })

    test('has no effect on the fit', async () => {
      const detailsStrings = { headerRow: 'x'.repeat(90) }
      const [plain, view] = [await mountPeople(ui), await mountWithRows({ detailsStrings })]
      for (const width of [380, 340, 300, 200, 140, 300, 420]) {
        for (const each of [plain, view]) await each.resize(width)
        await view.step(() => view.one('[data-details-summary]')?.click())
        expect(view.shown()).toEqual(plain.shown())
      }
    })
  })

  describe('labels', () => {
    const icon = () => h('svg', { width: 9, height: 9 }, h('title', null, 'Icon'))
    test.each([
      ['a sort button', () => h('button', null, 'Date of birth ↕'), 'Date of birth'],
      [
        'an icon and hidden words',
        () => h('button', null, icon(), 'Born', h('span', { [ui.classProp]: 'sr-only' }, 'Toggle')),
        'Born',
      ],
      [
        'a filter',
        () =>
          h(
            'div',
            null,
            'Born',
            h('select', null, h('option', null, 'Any')),
            h('button', null, 'Clear'),
          ),
        'Born',
      ],
      ['a unit', () => h('span', null, 'High (°C) 🔼'), 'High (°C)'],
      ['no words', icon, 'City'],
    ])('are the words of a header with %s', async (_, header, label) => {
      const css = '.sr-only { position: absolute; width: 1px; height: 1px; overflow: hidden }'
      const view = await mountPeople(ui, { width: 330, css, columns: { city: { header } } })
      expect(view.table.getColumn('city').getDetailsLabel()).toBe(label)
      await view.open()
      expect(view.details().at(-1)[0]).toBe(label)
    })

    test.each(['auto', 'always'])(
      'follow a change of language while collapsed, in mode %s',
      async (collapse) => {
        let language = 0
        const listeners = new Set()
        const translated = (id, words) =>
          ui.stateful({
            initial: () => language,
            onMount: (set) => (listeners.add(set), () => listeners.delete(set)),
            render: (index) => h('span', { id }, words[index]),
          })
        const columns = {
          status: { header: translated('in-sight', ['State', 'Stand']) },
          city: { header: translated('only-one', ['Place of birth', 'Geburtsort']), collapse },
        }
        const view = await mountPeople(ui, { width: 360, columns })
        await view.open(0)
        await view.open(1)
        expect([view.details()[0][0], listeners.size, view.one('#only-one')]).toEqual([
          'Place of birth',
          1,
          null,
        ])
        await view.open(0)
        await view.step(() => [...listeners].forEach((set) => set((language = 1))))
        expect(view.details()[0][0]).toBe('Geburtsort')
      },
    )
  })

  describe('a toggle inside a cell', () => {
    const status = {
      cell: ({ row, getValue }) => h('span', null, h(ui.DetailsToggle, { row }), getValue()),
    }
    const expectWayIn = async (view) => {
      expect(view.toggles().length).toBe(6)
      await view.open(1)
      expect(view.openRows()).toEqual(['1'])
    }

    test('is replaced while its column is collapsed', async () => {
      const view = await mountPeople(ui, { width: 110, toggle: false, columns: { status } })
      expect(view.shown()).toEqual(['name'])
      await expectWayIn(view)
      await view.resize(300)
      expect(view.all('[data-row] [data-details-toggle]').length).toBe(view.toggles().length)
    })

    test('is replaced while the user hides its column, from the start too', async () => {
      const view = await mountPeople(ui, { width: 200, toggle: false, columns: { status } })
      await view.step(() => view.table.getColumn('status').toggleVisibility(false))
      await expectWayIn(view)
      const initialState = { columnVisibility: { status: false } }
      await expectWayIn(
        await mountPeople(ui, { width: 200, toggle: false, columns: { status }, initialState }),
      )
    })

    test('is not forced on a table that opens its rows some other way', async () => {
      const view = await mountPeople(ui, { width: 200, toggle: false })
      expect([view.shown().length < PEOPLE.length, view.toggles()]).toEqual([true, []])
    })
  })
})
