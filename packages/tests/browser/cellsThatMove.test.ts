// Cells that have been used and have nothing to lose, so that their columns must move.
import { createElement } from 'react'
import { FormProvider, useForm, useFormContext } from 'react-hook-form'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { cellTools } from '../harness/cellTools'
import { adapters } from '../harness/defineTable'
import { renderHeaders, renderTable } from '../harness/markup'
import { finger, mouse } from '../harness/mouse'
import { PEOPLE, peopleColumns } from '../harness/people'
import { react } from '../harness/react'
import { collapsedIds, makeData } from '../harness/tableF'
import { START } from '#version'

const WIDE = { width: '150px' }
const withCity = (city) => makeData(6).map((row) => ({ ...row, city }))
const spyOnInfo = () => vi.spyOn(console, 'info').mockImplementation(() => {})
const HELD = expect.stringMatching(/"city".*enableRemount/)

describe.each(adapters)('$name: a column moves', (ui) => {
  const { h } = ui
  const { local, mountWith } = cellTools(ui)
  const on = (event) =>
    ui.name === 'React' ? `on${event}` : `on${event[0]}${event.slice(1).toLowerCase()}`

  test.each([
    ['on Enter', false],
    ['on each key', true],
  ])('after a click to edit, typing and Enter, in a cell that saves %s', async (_, savesKeys) => {
    const cell = local(false, (isEditing, setEditing, { row, getValue }) => {
      const save = ({ target }) => view.change(row.index, { city: target.value })
      return isEditing
        ? h('input', {
            defaultValue: getValue(),
            [ui.onInput]: (event) => savesKeys && save(event),
            [on('KeyDown')]: (event) => event.key === 'Enter' && (save(event), setEditing(false)),
          })
        : h('div', { style: WIDE, onClick: () => setEditing(true) }, getValue())
    })
    const view = await mountWith(cell)
    await mouse.click(view.inCell('div'))
    await view.paint()
    view.inCell('input').focus()
    await commands.press('End', '!', '?', 'Enter')
    await view.paint()
    expect([view.inCell('div').textContent, await view.turn()]).toEqual(['Oslo!?', ['city']])
  })

  test('once the data has followed a switch that flipped at once', async () => {
    const cell = ui.stateful({
      initial: ({ getValue }) => getValue(),
      render: (isOn, set) =>
        h(
          'button',
          { role: 'switch', 'aria-checked': isOn, style: WIDE, onClick: () => set(!isOn) },
          'On',
        ),
    })
    const view = await mountWith(cell, { data: withCity(false) })
    await mouse.click(view.inCell('button'))
    expect(await view.turn()).toEqual(['email'])
    await view.step(() => view.change(0, { city: true }))
    expect([collapsedIds(view.table), view.inCell('button').ariaChecked]).toEqual([
      ['city'],
      'true',
    ])
  })

  test('once the data has taken a tick by the mouse', async () => {
    const cell = ({ row, getValue }) =>
      h('input', {
        type: 'checkbox',
        name: 'paid',
        style: WIDE,
        checked: getValue(),
        onChange: () => view.change(row.index, { city: true }),
      })
    const view = await mountWith(cell, { data: withCity(false) })
    await mouse.click(view.inCell('input'))
    expect([await view.turn(), document.activeElement.checked]).toEqual([['city'], true])
  })

  test('once 12.5 is stored as cents and shown as 12.50', async () => {
    const cell = local(undefined, (draft, set, { row, getValue }) =>
      h('input', {
        value: draft ?? (getValue() / 100).toFixed(2),
        [ui.onInput]: ({ target }) => set(target.value),
        onBlur: () => (view.change(row.index, { city: draft * 100 }), set(undefined)),
      }),
    )
    const view = await mountWith(cell, { data: withCity(100) })
    view.inCell('input').select()
    view.inCell('input').focus()
    await commands.press(...'12.5')
    await view.step(() => document.activeElement.blur())
    expect([view.inCell('input').value, await view.turn()]).toEqual(['12.50', ['city']])
  })

  test.each([
    ['a link in it was followed', (view) => mouse.click(view.inCell('a'))],
    ['Tab has passed it', (view) => (view.inCell('button').focus(), commands.press('Tab', 'Tab'))],
  ])('though its text ticks on after %s', async (_, use) => {
    const cell = ({ table }) =>
      h(
        'div',
        { style: WIDE },
        h(
          'a',
          { href: '#a', onClick: (event) => event.preventDefault() },
          `${table.options.meta} s ago`,
        ),
        h('button', null, 'x'),
      )
    const view = await mountWith(cell, { meta: 100 })
    await use(view)
    await view.update({ meta: 101 })
    expect(await view.turn()).toEqual(['city'])
  })

  test('though its text ticks on after a finger has scrolled from it', async ({ skip }) => {
    skip(!navigator.userAgent.includes('Chrome'), "Only Chromium's driver has a finger")
    const cell = ({ table }) => h('div', { style: WIDE }, `${table.options.meta} s ago`)
    const view = await mountWith(cell, { meta: 100 })
    await finger.down(view.inCell('div'))
    for (const below of [30, 60]) await finger.move(view.inCell('div'), below)
    await finger.up()
    await view.update({ meta: 101 })
    expect(await view.turn()).toEqual(['city'])
  })

  test.each([true, false])(
    'after a click on a button that a script colours under the pointer (left: %s)',
    async (leaves) => {
      const cell = local(false, (isOver, set) =>
        h(
          'button',
          {
            style: { ...WIDE, color: isOver ? 'red' : 'blue' },
            [on('MouseEnter')]: () => set(true),
            [on('MouseLeave')]: () => set(false),
          },
          'Open',
        ),
      )
      const view = await mountWith(cell)
      await mouse.hover(view.inCell('button'))
      await view.paint()
      await mouse.click(view.inCell('button'))
      if (leaves) await mouse.leave()
      await view.paint()
      expect(await view.turn()).toEqual(['city'])
    },
  )

  test.each([
    ['text', (isCopied) => [{}, isCopied ? 'Copied' : 'Copy']],
    ['an attribute', (isCopied) => [{ 'data-copied': isCopied }, 'Copy']],
  ])('back as soon as "Copied" has gone from its %s', async (_, describeButton) => {
    let reset
    const cell = local(false, (isCopied, set) => {
      const [props, text] = describeButton(isCopied)
      return h('button', { ...props, style: WIDE, onClick: () => (set(true), (reset = set)) }, text)
    })
    const view = await mountWith(cell, { width: 380 })
    await view.open()
    await view.step(() => view.inCell('button').click())
    await view.resize(900)
    expect(collapsedIds(view.table)).toEqual(['city'])
    await view.step(() => reset(false))
    await view.paint()
    expect(view.shown()).toEqual(PEOPLE)
  })

  test("back when it is pinned from its menu in the header's details", async () => {
    const header = local(false, (isOpen, setOpen, { column }) =>
      h(
        'span',
        null,
        h('button', { name: 'menu', onClick: () => setOpen(true) }, 'City'),
        isOpen
          ? h(
              'div',
              { role: 'menu' },
              h(
                'button',
                { name: 'pin', onClick: () => (column.pin(START), setOpen(false)) },
                'Pin',
              ),
            )
          : null,
      ),
    )
    const head = (table) =>
      h(
        'thead',
        null,
        renderHeaders(ui, table.getHeaderGroups()),
        h(ui.DetailsHeaderRow, { key: 'details', table }),
      )
    const view = await mountWith(() => h('div', { style: WIDE }, 'Text'), {
      width: 380,
      column: { header },
      parts: { head },
    })
    for (const selector of ['[data-details-summary]', '[name=menu]', '[name=pin]']) {
      await mouse.click(view.one(selector))
      await view.paint(3)
    }
    expect(view.shown()).toContain('city')
  })

  test('only after the click that ends an edit has reached its button', async () => {
    const html = '<div data-mount></div><button id="save">Save</button>'
    const view = await mountWith(() => h('input'), { width: 380, html })
    const save = view.stage.querySelector('#save')
    save.onclick = vi.fn()
    await view.open()
    view.inCell('input').focus()
    await view.resize(900)
    await mouse.hover(save)
    await mouse.down()
    await view.paint()
    await mouse.up()
    await view.paint()
    expect([save.onclick.mock.calls.length, view.shown()]).toEqual([1, PEOPLE])
  })

  test('but not from under Tab, which leads to its next field', async () => {
    const view = await mountWith(({ row }) => h('input', { name: row.id }), { toggle: false })
    view.inCell('input').focus()
    await view.turn()
    const next = view.one('[name="1"]')
    await commands.press('Tab')
    await view.paint()
    expect(document.activeElement).toBe(next)
  })

  test('after paging, though it has no accessor and its fields show the record', async () => {
    const cell = ({ row }) => h('input', { value: row.original.notes, readOnly: true })
    const view = await mountWith(cell, { column: { accessorKey: undefined, id: 'city' } })
    await view.paint()
    await view.update({ data: makeData(6, 1) })
    expect(await view.turn()).toEqual(['city'])
  })

  test('if its fields were mounted with errors', async () => {
    const view = await mountWith(() => h('input', { 'aria-invalid': true }))
    expect(await view.turn()).toEqual(['city'])
  })

  test('or says once in development why not, as for a star that a store keeps', async () => {
    const info = spyOnInfo()
    const cell = ({ table }) =>
      h(
        'button',
        {
          style: WIDE,
          'aria-pressed': table.options.meta,
          onClick: () => view.handle.update({ meta: true }),
        },
        'Star',
      )
    const view = await mountWith(cell, { meta: false })
    await view.step(() => view.inCell('button').click())
    await view.resize(800)
    expect(info.mock.calls).toEqual([])
    await view.turn()
    await view.resize(379)
    expect([collapsedIds(view.table), info.mock.calls]).toEqual([['email'], [[HELD]]])
  })

  test('or has no reason to, and then a click in it moves no other', async () => {
    const css = '[data-id=city] div { max-width: 200px; overflow: hidden; text-overflow: ellipsis }'
    const cell = () =>
      h(
        'div',
        null,
        h('input', { type: 'checkbox' }),
        'Several words that go on for long enough to be cut',
      )
    // Text is cut only where rows have a toggle, which shows it whole.
    const columns = [...peopleColumns({ city: { cell } }), { id: 'notes', collapse: 'always' }]
    const view = await mountWith(cell, { width: 500, css, columns })
    expect(view.shown()).toEqual(PEOPLE)
    await view.step(() => view.inCell('input').click())
    expect(view.shown()).toEqual(PEOPLE)
  })
})

test.each([
  [{}, ['email'], [[HELD]]],
  [{ enableRemount: true }, ['city'], []],
])("react-hook-form's reset holds a column, given %j", async (column, collapsed, messages) => {
  const info = spyOnInfo()
  let form
  function Provider({ children }) {
    form = useForm()
    return createElement(FormProvider, form, children)
  }
  function City({ row }) {
    return createElement('input', useFormContext().register(`cities.${row.index}`))
  }
  const render = (table, ref) =>
    createElement(Provider, null, createElement('div', { ref }, renderTable(react, table)))
  const view = await cellTools(react).mountWith(City, { column, render })
  await view.paint()
  await view.step(() => form.reset({ cities: ['Baku'] }))
  expect([await view.turn(), view.inCell('input').value, info.mock.calls]).toEqual([
    collapsed,
    'Baku',
    messages,
  ])
})
