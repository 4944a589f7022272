import { Activity, createElement, useSyncExternalStore } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { cellTools } from '../harness/cellTools'
import { getState } from '#version'
import { adapters, defineTable, inspect } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { renderHeaders } from '../harness/markup'
import { addStage, addStyles, BASE_CSS } from '../harness/mountInPage'
import { mouse } from '../harness/mouse'
import { nextPaint } from '../harness/nextPaint'
import { mountPeople, PEOPLE, PEOPLE_CSS, peopleColumns } from '../harness/people'
import { react } from '../harness/react'
import { collapsedIds, makeData } from '../harness/tableF'
import { chooseFile, chooseOption, enterText, widgetsFor } from '../harness/widgets'

const IN_FORM = '<form data-mount></form>'
const WIDE = { width: '150px' }
const until = (test) =>
  vi.waitFor(() => expect(test()).toBeTruthy(), { interval: 5, timeout: 5000 })

describe.each(adapters)('$name: cells in use', (ui) => {
  const { h } = ui
  const widgets = widgetsFor(ui)
  const { local, portal, mountWith } = cellTools(ui)

  describe('no handler is called for the user', () => {
    test('by an untouched field whose record a refetch has changed', async () => {
      const save = vi.fn()
      const cell = ({ getValue }) =>
        h('input', { defaultValue: getValue(), onChange: save, onInput: save, onBlur: save })
      const view = await mountWith(cell, {
        data: makeData(6).map((row) => ({ ...row, city: 1100 })),
      })
      await view.step(() => view.change(0, { city: 2000 }))
      expect([await view.turn(), save.mock.calls]).toEqual([['city'], []])
    })

    test('by a field that has the caret and no more, which moves once it is left', async () => {
      const save = vi.fn()
      const view = await mountWith(({ row }) => h('input', { name: row.id, onBlur: save }))
      view.inCell('input').focus()
      expect([await view.turn(), document.activeElement.name, save.mock.calls]).toEqual([
        ['email'],
        '0',
        [],
      ])
      await view.step(() => document.activeElement.blur())
      expect([collapsedIds(view.table), save.mock.calls.length]).toEqual([['city'], 1])
    })

    test.each([
      ['file', (field) => chooseFile(field, 'a.txt')],
      ['checkbox', (field) => field.click()],
    ])('by a %s that saves, through two turns', async (type, use) => {
      const [save, onClick] = [vi.fn(), vi.fn()]
      const cell = () => h('input', { type, style: WIDE, onChange: save })
      const view = await mountWith(cell, { parts: { rowProps: () => ({ onClick }) } })
      await view.step(() => use(view.inCell('input')))
      onClick.mockClear()
      await view.turn()
      await view.resize(900)
      expect([save.mock.calls.length, onClick.mock.calls]).toEqual([1, []])
    })

    test('by a box that posts on blur and empties itself, which is then free', async () => {
      const post = vi.fn()
      const cell = local('', (value, set) =>
        h('textarea', {
          value,
          [ui.onInput]: (event) => set(event.target.value),
          onBlur: () => value && (post(value), set('')),
        }),
      )
      const view = await mountWith(cell)
      view.inCell('textarea').focus()
      await commands.press('h', 'i')
      await view.turn()
      await view.step(() => document.activeElement.blur())
      await view.resize(379)
      expect([post.mock.calls, collapsedIds(view.table)]).toEqual([[['hi']], ['city']])
    })
  })

  describe('a cell stays', () => {
    test('with a field that a button has revealed before another', async () => {
      const cell = local(false, (isShown, show) =>
        h(
          'span',
          null,
          h('button', { onClick: () => show(true) }, '%'),
          isShown ? h('input', { name: 'discount', style: { width: '30px' } }) : null,
          h('input', { name: 'quantity', defaultValue: '2', style: { width: '90px' } }),
        ),
      )
      const view = await mountWith(cell)
      await view.step(() => view.inCell('button').click())
      await view.turn()
      await view.step(() => enterText(view.inCell('[name=discount]'), '50'))
      await view.resize(900)
      await view.turn()
      expect(['discount', 'quantity'].map((name) => view.inCell(`[name=${name}]`).value)).toEqual([
        '50',
        '2',
      ])
    })

    test.each([
      ['text', (count) => ({ text: `Count ${count}` })],
      ['a class', (count) => ({ [ui.classProp]: count ? 'liked' : '' })],
      ['a style', (count) => ({ style: { ...WIDE, color: count ? 'red' : 'blue' } })],
      ['aria-pressed', (count) => ({ 'aria-pressed': !!count })],
    ])('whose own state shows in %s, until it is as it was', async (_, describeState) => {
      const Like = local(0, (count, set) => {
        const { text = 'Like', ...props } = describeState(count)
        return h('button', { style: WIDE, ...props, onClick: () => set(1 - count) }, text)
      })
      const cell = (context) => h('span', null, context.getValue(), ui.flex(Like, context))
      const view = await mountWith(cell, { mayScroll: true })
      const button = view.inCell('button')
      await view.step(() => button.click())
      await view.step(() => view.change(0, { city: 'Rome' }))
      await view.turn()
      expect(button.isConnected).toBe(true)
      await view.step(() => button.click())
      await view.resize(379)
      expect(button.isConnected).toBe(false)
    })

    test('whose field a script has written', async () => {
      const view = await mountWith(() => h('input'))
      await view.paint()
      view.inCell('input').value = 'Filled in'
      await view.step(() => view.change(0, { status: 'Gone' }))
      expect([await view.turn(), view.inCell('input').value]).toEqual([['email'], 'Filled in'])
    })

    test('whose field is in a custom element', async () => {
      const attach = (host) => {
        if (host && !host.shadowRoot)
          host.attachShadow({ mode: 'open' }).innerHTML = '<input size="15">'
      }
      const view = await mountWith(() => h('div', { ref: attach }))
      const field = view.inCell('div').shadowRoot.firstChild
      field.focus()
      await commands.press('a')
      expect([await view.turn(), field.isConnected, field.value]).toEqual([['email'], true, 'a'])
    })

    test('while its media plays', async () => {
      const view = await mountWith(() => h('video', { style: { ...WIDE, height: '9px' } }))
      const video = view.inCell('video')
      const paused = vi.spyOn(video, 'paused', 'get').mockReturnValue(false)
      expect(await view.turn()).toEqual(['email'])
      paused.mockReturnValue(true)
      await view.resize(379)
      expect(collapsedIds(view.table)).toEqual(['city'])
    })

    test('in a header, in the grid or in details', async () => {
      const head = (table) =>
        h(
          'thead',
          null,
          renderHeaders(ui, table.getHeaderGroups()),
          h(ui.DetailsHeaderRow, { key: 'details', table }),
        )
      const column = {
        header: () => h('input', { name: 'draft', style: WIDE }),
        detailsLabel: 'City',
      }
      for (const [from, to] of [
        [900, 380],
        [380, 900],
      ]) {
        const view = await mountWith(() => 'Text', { column, width: from, parts: { head } })
        const field = view.one('[name=draft]')
        await view.step(() => enterText(field, 'O'))
        await view.resize(to)
        expect([view.all('[name=draft]'), field.value]).toEqual([[field], 'O'])
      }
    })

    test("in details of the app's own, through closing", async () => {
      const details = (row) =>
        h(ui.DetailsRow, { key: `d${row.id}`, row }, () => h('input', { name: 'mine' }))
      const view = await mountWith(() => 'A rather long text', { width: 380, parts: { details } })
      await view.open()
      const field = view.one('[name=mine]')
      await view.step(() => enterText(field, 'Note'))
      await view.open()
      await view.resize(900)
      await view.open()
      expect([view.all('[name=mine]'), field.checkVisibility()]).toEqual([[field], true])
    })

    test('in details, where it is not rendered for measuring, and alone in its closed row', async () => {
      const onMount = vi.fn()
      const cell = ui.stateful({
        onMount,
        render: (isOn, set) => h('button', { style: WIDE, onClick: () => set(true) }, `${isOn}`),
      })
      const view = await mountWith(cell, { width: 380 })
      await view.open()
      await view.step(() => view.inCell('button').click())
      await view.open()
      onMount.mockClear()
      await view.step(() => view.table.remeasureColumns())
      await view.resize(900)
      expect([
        onMount.mock.calls,
        view.all('[data-details-cell]').map((it) => it.textContent),
      ]).toEqual([[], ['true']])
    })

    test('even if the container must then scroll', async () => {
      const view = await mountWith(() => h('input'), { mayScroll: true })
      await view.step(() => enterText(view.inCell('input'), 'A'))
      await view.resize(200)
      expect([view.shown(), view.stage.scrollWidth, !!view.one('[data-scrollable]')]).toEqual([
        ['name', 'city'],
        200,
        true,
      ])
    })
  })

  describe.each([
    ['the grid', 900, 380],
    ['details', 380, 900],
  ])('a widget in %s', (_, from, to) => {
    async function useAndTurn(cell, use) {
      const view = await mountWith(cell, { width: from, html: IN_FORM })
      if (from === 380) await view.open()
      await use(view.one('[data-widget=w0]'))
      await view.paint()
      for (let i = 0; i < 2 && from === 380; i++) await view.open()
      await view.resize(to)
      return [view.one('[data-widget=w0]').textContent, new FormData(view.host).getAll('w0')]
    }

    test('keeps its choice, and sends what it shows', async () => {
      const cell = ({ row }) => widgets.select(`w${row.index}`)
      expect(await useAndTurn(cell, (it) => chooseOption(it, 'Large', until))).toEqual([
        'Large',
        ['Large'],
      ])
    })

    test('keeps its tick, and sends what it shows', async () => {
      const cell = ({ row }) => widgets.checkbox(`w${row.index}`)
      expect(await useAndTurn(cell, (it) => it.click())).toEqual(['Gift wrapped', ['on']])
    })

    test.each([
      ['of a library', ({ row }) => widgets.dialog(`w${row.index}`)],
      [
        'in a bare portal',
        local(false, (isOpen, setOpen, { row }) =>
          h(
            'span',
            null,
            h(
              'button',
              { 'data-widget': `w${row.index}`, style: WIDE, onClick: () => setOpen(true) },
              'Edit',
            ),
            isOpen &&
              portal(
                h(
                  'div',
                  { role: 'dialog' },
                  h('input'),
                  h('button', { onClick: () => setOpen(false) }, 'Close'),
                ),
              ),
          ),
        ),
      ],
    ])('keeps a dialog %s open, and moves once that has closed', async (_, cell) => {
      const view = await mountWith(cell, { width: from })
      if (from === 380) await view.open()
      const before = view.shown().includes('city')
      await view.step(() => view.one('[data-widget=w0]').click())
      const field = document.querySelector('[role=dialog] input')
      field.focus()
      await commands.press('a')
      await view.resize(to)
      expect([document.activeElement, field.value]).toEqual([field, 'a'])

      await view.step(() => document.querySelector('[role=dialog] button').click())
      await until(() => !field.isConnected)
      await view.paint()
      expect(view.shown().includes('city')).toBe(!before)
    })
  })

  describe('a cell is free', () => {
    test.each([
      ['as it is', (text) => text],
      ['as a number', Number],
    ])('once the data has taken its value %s', async (_, parse) => {
      const cell = ({ row, getValue }) =>
        h('input', {
          defaultValue: getValue(),
          onChange: ({ target }) => view.change(row.index, { city: parse(target.value) }),
        })
      const view = await mountWith(cell)
      await view.step(() => enterText(view.inCell('input'), '4.50'))
      expect(await view.turn()).toEqual(['city'])
    })

    test('once a widget has saved its choice', async () => {
      const cell = ({ row, getValue }) =>
        h(
          'button',
          {
            style: WIDE,
            [ui.classProp]: getValue(),
            onClick: () => view.change(row.index, { city: 'x' }),
          },
          getValue().toUpperCase(),
        )
      const view = await mountWith(cell)
      await view.step(() => view.inCell('button').click())
      expect(await view.turn()).toEqual(['city'])
    })

    test('once an editor has saved and closed', async () => {
      const cell = local(false, (isEditing, setEditing, { row, getValue }) =>
        isEditing
          ? h('input', {
              onChange: ({ target }) => (
                view.change(row.index, { city: target.value }),
                setEditing(false)
              ),
            })
          : h('div', { style: WIDE, onClick: () => setEditing(true) }, `In ${getValue()}`),
      )
      const view = await mountWith(cell)
      await view.step(() => view.inCell('div').click())
      await view.step(() => enterText(view.inCell('input'), 'Rome'))
      expect(await view.turn()).toEqual(['city'])
    })

    test('once it is as it was, and its column moves at once', async () => {
      const cell = local(false, (isOn, set) =>
        h('button', { style: WIDE, onClick: () => set(!isOn) }, `${isOn}`),
      )
      const view = await mountWith(cell)
      await mouse.click(view.inCell('button'))
      await view.turn()
      await mouse.click(view.inCell('button'))
      await view.paint()
      expect(collapsedIds(view.table)).toEqual(['city'])
    })

    test('though its column does not move while a pointer is down on a toggle', async () => {
      const view = await mountWith(() => h('input'), { width: 380 })
      await view.open()
      await view.step(() => enterText(view.inCell('input'), 'A'))
      await view.resize(900)
      await mouse.hover(view.toggles()[1])
      await mouse.down()
      await view.step(() => enterText(view.inCell('input'), ''))
      expect(collapsedIds(view.table)).toEqual(['city'])
      await mouse.up()
      await view.paint()
      expect([getState(view.table).detailsExpanded, view.shown()]).toEqual([
        { 0: true, 1: true },
        PEOPLE,
      ])
    })

    test('once the app has unmounted it, at that change of rows', async () => {
      const view = await mountWith(() => h('input'), { getRowId: (row) => row.id })
      await view.step(() => enterText(view.inCell('input'), 'A'))
      await view.turn()
      await view.update({ data: makeData(6, 6) })
      expect(collapsedIds(view.table)).toEqual(['city'])
    })

    test('with enableRemount', async () => {
      const view = await mountWith(() => h('input'), { column: { enableRemount: true } })
      await view.step(() => enterText(view.inCell('input'), 'A'))
      expect(await view.turn()).toEqual(['city'])
    })

    test('if an effect has filled its field in on mounting', async () => {
      const cell = ui.stateful({
        initial: () => '',
        onMount: (set) => set('Late'),
        render: (value) => h('input', { value, readOnly: true }),
      })
      const view = await mountWith(cell)
      await view.paint()
      expect([view.inCell('input').value, await view.turn()]).toEqual(['Late', ['city']])
    })

    test('in a table that has only been clicked through, sorted, filtered, selected and paged', async () => {
      const header = ({ column }) =>
        h(
          'span',
          null,
          h(
            'button',
            { onClick: () => column.toggleSorting() },
            `Sort ${column.getIsSorted() || ''}`,
          ),
          h('input', {
            size: 2,
            value: column.getFilterValue() ?? '',
            [ui.onInput]: ({ target }) => column.setFilterValue(target.value),
          }),
        )
      const cell = ({ row, getValue }) =>
        h(
          'span',
          null,
          h('input', {
            type: 'checkbox',
            checked: row.getIsSelected(),
            onChange: () => row.toggleSelected(),
          }),
          h('input', { value: `(${getValue()})`, readOnly: true }),
          h('a', { href: '#', onClick: (event) => event.preventDefault() }, getValue()),
        )
      const options = {
        data: makeData(12),
        column: { header },
        initialState: { pagination: { pageIndex: 0, pageSize: 3 } },
      }
      const view = await mountWith(cell, options)
      for (const selector of ['a', '[type=checkbox]', '[readonly]', 'button', 'button']) {
        await mouse.click(view.inCell(selector))
        await view.paint()
      }
      await view.step(() => enterText(view.one('th input'), 'o'))
      await view.step(() => view.table.nextPage())
      await view.step(() => view.table.toggleAllRowsSelected(true))
      await view.update({ data: makeData(12, 1) })
      expect(await view.turn()).toEqual(['city'])
    })
  })
})

describe('React', () => {
  test('a cell is still in use after Activity has hidden its table', async () => {
    addStyles(BASE_CSS + PEOPLE_CSS)
    const { stage, host } = addStage(900)
    const cell = react.stateful({
      render: (isOn, set) =>
        createElement('button', { style: WIDE, onClick: () => set(true) }, `${isOn}`),
    })
    const handle = defineTable(react, {
      data: makeData(6),
      columns: peopleColumns({ city: { cell } }),
    })
    let [mode, notify] = ['visible', undefined]
    const subscribe = (listener) => ((notify = listener), () => {})
    function Page() {
      return createElement(
        Activity,
        { mode: useSyncExternalStore(subscribe, () => mode) },
        createElement(handle.component),
      )
    }
    onCleanUp(react.mount(Page, host))
    await nextPaint()
    const view = inspect(host)
    view.one('td button').click()
    for (mode of ['hidden', 'visible']) {
      notify()
      await nextPaint()
      stage.style.width = '380px'
      await nextPaint()
    }
    expect([view.shown(), view.one('td[data-id=city]').textContent]).toEqual([
      ['name', 'status', 'city'],
      'true',
    ])
  })

  test("a handler that changes deep data and closes details gets the app's data", async () => {
    const withCity = (city) =>
      makeData(6).map((row) => ({ ...row, customer: { addresses: [{ city }] } }))
    const view = await mountPeople(react, {
      width: 380,
      data: withCity('Oslo'),
      columns: {
        name: { cell: ({ row }) => row.original.customer.addresses[0].city },
        city: { collapse: 'always' },
      },
    })
    await view.open()
    const data = withCity('Rome')
    await view.step(
      () => (view.handle.update({ data }), view.table.toggleAllDetailsExpanded(false)),
    )
    expect([
      view.table.options.data === data,
      view.one('td[data-id=name]').textContent,
      view.shown(),
    ]).toEqual([true, 'Rome', PEOPLE.slice(0, 3)])
  })
})
