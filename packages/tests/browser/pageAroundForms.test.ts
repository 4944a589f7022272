// What a page around a form goes on doing as it does without the feature.
import { createElement, useState } from 'react'
import { useFieldArray, useForm } from 'react-hook-form'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { override } from '../../core/src/dom/styles/override'
import { cellTools } from '../harness/cellTools'
import { adapters } from '../harness/defineTable'
import { onCleanUp, problems } from '../harness/lifecycle'
import { mouse } from '../harness/mouse'
import { mountPeople, PEOPLE, peopleColumns } from '../harness/people'
import { react } from '../harness/react'
import { collapsedIds, makeData } from '../harness/tableF'
import { enterText } from '../harness/widgets'

const IN_FORM =
  '<form><button type="button">Add a line</button><input><div data-mount></div></form>'
const focused = () => document.activeElement
const allRows = { pagination: { pageIndex: 0, pageSize: 1000 } }

describe.each(adapters)('$name: beside a form', (ui) => {
  const { h } = ui
  const { local, mountWith } = cellTools(ui)
  const input = ({ row }) => h('input', { name: `city${row.index}` })

  test.each([6, 200])(
    'a click or a key outside a table of %i rows writes no style and reads no cell',
    async (count) => {
      const accessorFn = vi.fn((row) => row.city)
      const view = await mountWith(input, {
        width: 380,
        html: IN_FORM,
        data: makeData(count),
        initialState: allRows,
        column: { id: 'city', accessorFn },
      })
      await view.open()
      await mouse.click(view.inCell('input'))
      await commands.press('a')
      const [button, field] = view.stage.firstChild.children
      await mouse.click(field)
      await view.paint(4)

      const writes = []
      const observer = new MutationObserver((records) => writes.push(...records))
      observer.observe(view.host, { attributes: true, childList: true, subtree: true })
      const reads = [
        accessorFn.mockClear(),
        vi.spyOn(view.inCell('input'), 'value', 'get'),
        vi.spyOn(Element.prototype, 'getAttributeNames'),
        vi.spyOn(view.one('[data-container]'), 'querySelectorAll'),
      ]
      const useOutside = async () => {
        await commands.press('b', 'Escape')
        await mouse.click(button)
        await view.paint(3)
      }
      await useOutside()
      expect([writes.length, ...reads.map((read) => read.mock.calls.length)]).toEqual([
        0, 0, 0, 0, 0,
      ])

      // The same counts do see work in the table.
      await mouse.click(view.inCell('input'))
      await view.open(1)
      expect(
        [writes, ...reads.map((read) => read.mock.calls)].map(({ length }) => length > 0),
      ).not.toContain(false)
    },
  )

  test('a key in a field searches neither the page nor the table', async () => {
    const view = await mountWith(input, { width: 380, html: IN_FORM })
    await view.open()
    await mouse.click(view.inCell('input'))
    await view.paint(3)
    const searches = [document, view.one('[data-container]')].map((box) =>
      vi.spyOn(box, 'querySelectorAll'),
    )
    await commands.press('a')
    await view.update({ data: [...view.table.options.data] })
    expect([focused().value, ...searches.map(({ mock }) => mock.calls)]).toEqual(['a', [], []])
  })

  test.each([
    ['after a slow validator', (focus) => setTimeout(focus, 80)],
    ['in a frame', requestAnimationFrame],
  ])(
    'a script that focuses a hidden field %s opens its row, and leaves no style',
    async (_, schedule) => {
      const view = await mountWith(input, { width: 380, html: IN_FORM })
      const field = view.one('[name=city4]')
      const nameAtOnce = await new Promise((resolve) =>
        schedule(() => resolve((field.focus(), focused().name))),
      )
      await view.paint()
      expect([nameAtOnce, view.openRows(), focused(), field.checkVisibility()]).toEqual([
        'city4',
        ['4'],
        field,
        true,
      ])
      expect(view.all('[style*=revert]')).toEqual([])
    },
  )

  test.each([
    ['a form in each cell', (field) => h('form', null, field)],
    ['no form', (field) => field],
  ])('one name ties no columns, given %s', async (_, wrap) => {
    const cell = ({ getValue }) =>
      h('div', null, getValue(), wrap(h('input', { type: 'hidden', name: 'id' })))
    const view = await mountPeople(ui, {
      width: 330,
      columns: Object.fromEntries(PEOPLE.map((id) => [id, { cell }])),
    })
    expect(collapsedIds(view.table)).toEqual(['city'])
  })

  test("Enter presses a row's first submit button at any width", async () => {
    const button = (value, style) => () =>
      h('button', { value, style }, value === 'save' ? 'Save' : h('svg', { width: 9, height: 9 }))
    const columns = [
      ...peopleColumns({
        name: { cell: () => h('input', { size: 3 }) },
        city: { cell: button('save', { width: '120px' }) },
      }),
      { id: 'delete', cell: button('delete') },
    ]
    const view = await mountPeople(ui, { columns, html: '<form data-mount></form>' })
    const pressed = []
    view.host.onsubmit = ({ submitter }) => (pressed.push(submitter.value), false)
    for (const width of [900, 360]) {
      await view.resize(width)
      view.one('input').focus()
      await commands.press('Enter')
    }
    expect([pressed, view.toggles().length]).toEqual([['save', 'save'], 6])
  })

  test('another form may have fields that are named as its methods', async () => {
    const fields = ['contains', 'closest', 'matches']
      .map((name) => `<input name="${name}">`)
      .join('')
    const html = `<form id="other">${fields}<button>Find</button></form><form data-mount></form>`
    const view = await mountWith(input, { html })
    const other = view.stage.querySelector('#other')
    other.onsubmit = vi.fn(() => false)
    await mouse.click(view.inCell('input'))
    await mouse.click(other.lastChild)
    await view.step(() => other.click())
    expect([other.onsubmit.mock.calls.length, await view.turn()]).toEqual([1, ['city']])
  })

  test('a form in a cell, or in its dialog, may have a field named "contains"', async () => {
    const form = (props) => h('form', props, h('input', { name: 'contains' }))
    const cell = local(false, (isOpen, set) =>
      h(
        'div',
        { onClick: () => set(true) },
        form(),
        isOpen ? cellTools(ui).portal(form({ role: 'dialog' })) : null,
      ),
    )
    const view = await mountWith(cell)
    await mouse.click(view.inCell('input'))
    await view.paint()
    await mouse.click(document.querySelector('[role=dialog] input'))
    await commands.press('a')
    expect(await view.turn()).toEqual(['email'])
  })

  const ODD_VALUES = {
    'whose accessor throws': () => {
      throw new Error('No city')
    },
    'that is a Symbol': () => Symbol('city'),
    'that has no prototype': () => Object.create(null),
  }

  describe.each(['city', 'name'])('in the column %s', (id) => {
    test.each(Object.keys(ODD_VALUES))('a value %s leaves the table working', async (kind) => {
      const accessorFn = (row, index) => (index === 1 ? ODD_VALUES[kind]() : row[id])
      const cell = () => h('input', { style: { width: id === 'city' ? '150px' : '30px' } })
      const view = await mountPeople(ui, { columns: { [id]: { id, accessorFn, cell } } })
      await view.resize(330)
      await view.open(1)
      const field = view.all('input')[1]
      await mouse.click(field)
      await commands.press('a')
      await view.update({ data: makeData(6) })
      await view.resize(900)
      await commands.press('Backspace')
      await view.step(() => field.blur())
      expect([view.all('[data-row]').length, view.shown()]).toEqual([6, PEOPLE])
    })
  })

  test.each([null, 'yes', 3])(
    'detailsExpanded restored as %j warns, and counts as all closed',
    async (detailsExpanded) => {
      const view = await mountWith(input, { width: 380, initialState: { detailsExpanded } })
      expect([view.openRows(), problems.splice(0)]).toEqual([
        [],
        [expect.stringContaining('detailsExpanded')],
      ])
      await view.open(1)
      expect(view.openRows()).toEqual(['1'])
    },
  )
})

describe('with React', () => {
  const h = createElement
  const { mountWith } = cellTools(react)

  test('useFieldArray focuses the field of the row that it appends, which opens', async () => {
    const defaultValues = { lines: makeData(2) }
    let lines, register
    function useLines() {
      const form = useForm({ defaultValues })
      register = form.register
      lines = useFieldArray({ control: form.control, name: 'lines' })
      return { data: lines.fields }
    }
    const view = await mountWith(({ row }) => h('input', register(`lines.${row.index}.city`)), {
      width: 380,
      html: IN_FORM,
      setup: { eachRender: useLines },
      getRowId: (row) => row.id,
    })
    const button = view.stage.querySelector('button')
    button.onclick = () => lines.append(makeData(1, 2)[0], { focusName: 'lines.2.city' })
    await mouse.click(button)
    await view.paint(3)
    expect([focused().name, focused().checkVisibility(), view.openRows().length]).toEqual([
      'lines.2.city',
      true,
      1,
    ])
  })

  test("columns that the app's own ResizeObserver sets are shown, with a cell in use", async () => {
    const view = await mountWith(() => h('input'), { mayScroll: true })
    await view.step(() => enterText(view.inCell('input'), 'Draft'))
    const columns = view.table.options.columns.map((it) =>
      it.accessorKey === 'status' ? { ...it, header: 'Short' } : it,
    )
    const observer = new ResizeObserver(
      ([{ contentRect }]) => contentRect.width < 500 && view.handle.update({ columns }),
    )
    observer.observe(view.stage)
    onCleanUp(() => observer.disconnect())
    await view.turn()
    expect([view.one('th[data-id=status]').textContent, view.inCell('input').value]).toEqual([
      'Short',
      'Draft',
    ])
  })

  test('inline data under controlled pagination settles, with a cell in use too', async () => {
    const data = makeData(6)
    function usePaging() {
      const [pagination, onPaginationChange] = useState({ pageIndex: 0, pageSize: 25 })
      return { data: data.filter(Boolean), state: { pagination }, onPaginationChange }
    }
    const view = await mountWith(() => h('input'), { setup: { eachRender: usePaging } })
    await view.turn()
    await view.open()
    await view.step(() => enterText(view.inCell('input'), 'Draft'))
    await view.resize(900)
    const { renders } = view.handle
    await view.paint(4)
    expect([view.handle.renders, view.inCell('input').value]).toEqual([renders, 'Draft'])
  })
})

test.each([
  ['', { overflow: 'clip' }, ['overflow-x', 'auto'], 'overflow-x: auto;'],
  [
    'padding-top: 1px',
    { padding: '0' },
    ['padding-left', '2px'],
    'padding-top: 1px; padding-left: 2px;',
  ],
  ['padding: var(--gap)', { padding: '0' }, ['color', 'red'], 'padding: var(--gap); color: red;'],
])('"%s" is given back after %j, though the app has since set %j', (before, ours, apps, after) => {
  const box = document.createElement('div')
  box.style.cssText = before
  const { undo } = override(box, ours)
  box.style.setProperty(...apps)
  undo()
  expect(box.style.cssText.split(/(?<=;) /).sort()).toEqual(after.split(/(?<=;) /).sort())
})
