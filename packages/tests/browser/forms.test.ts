import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { adapters } from '../harness/defineTable'
import { problems } from '../harness/lifecycle'
import { renderTable } from '../harness/markup'
import { mouse } from '../harness/mouse'
import { mountPeople } from '../harness/people'
import { collapsedIds, makeData } from '../harness/tableF'

const IN_FORM = '<form><div data-mount></div><button>Send</button></form>'
const focused = () => document.activeElement

describe.each(adapters)('$name: forms', (ui) => {
  const { h } = ui
  const input =
    (props) =>
    ({ row }) =>
      h('input', { name: `city${row.index}`, ...props })

  async function mountForm({ cell = input(), column = {}, ...options } = {}) {
    const view = await mountPeople(ui, {
      width: 380,
      html: IN_FORM,
      css: 'td :is(input, textarea, select, [contenteditable]) { width: 150px }',
      columns: { city: { cell, ...column } },
      ...options,
    })
    const form = view.stage.querySelector('form')
    const onSubmit = vi.fn((event) => event.preventDefault())
    form?.addEventListener('submit', onSubmit)
    const field = (index) => view.one(`[name=city${index}]`)
    return Object.assign(view, { form, onSubmit, field, sent: () => [...new FormData(form)] })
  }
  const EMPTY = [0, 1, 2, 3, 4, 5].map((i) => [`city${i}`, ''])

  test.each([
    ['rows closed', {}],
    ['rows open', { initialState: { detailsExpanded: true } }],
    ['cards', { stackBelow: 500 }],
    ['a dropped column', { column: { enableDetails: false } }],
    ['a declared width', { defaultColumn: { responsiveWidth: 150 } }],
    ['a width assumed at first', { initialContainerWidth: 380 }],
    [
      'keepMounted on a column that is never seen',
      { column: { collapse: 'always', keepMounted: true } },
    ],
    [
      'hideEmpty',
      {
        data: Array(6).fill({ name: 'A', email: 'a'.repeat(30) }),
        parts: { details: (row) => h(ui.DetailsRow, { key: `d${row.id}`, row, hideEmpty: true }) },
      },
    ],
    [
      'details of its own',
      { parts: { details: (row) => h(ui.DetailsRow, { key: `d${row.id}`, row }, () => 'Mine') } },
    ],
  ])('a form has each field once at any width, with %s', async (_, options) => {
    const view = await mountForm(options)
    expect([collapsedIds(view.table).includes('city'), view.sent()]).toEqual([true, EMPTY])
    for (const width of [1200, 380]) {
      await view.resize(width)
      expect(view.sent()).toEqual(EMPTY)
    }
  })

  test('a form has the fields of rows that arrive late, and of columns that only then hold any', async () => {
    const cell = (context) => (context.row.index > 3 ? input()(context) : 'None')
    const view = await mountForm({ width: 140, data: [], cell: input(), mayScroll: true })
    await view.update({ data: makeData(6) })
    expect(view.sent()).toEqual(EMPTY)

    const columns = { email: { cell: () => h('input') }, city: { cell } }
    const other = await mountForm({ width: 200, data: makeData(2), columns })
    await other.update({ data: makeData(6) })
    expect(other.sent()).toEqual(EMPTY.slice(4))
  })

  test('a table with no fields keeps no cell, unless it is in a form', async () => {
    const view = await mountForm({ width: 250, cell: () => 'Text', html: undefined })
    expect([view.all('tbody tr').length, view.all('[data-details-cell]')]).toEqual([6, []])
    const inForm = await mountForm({ width: 250, cell: () => 'Text' })
    expect(inForm.all('[data-details-cell]').map((cell) => cell.checkVisibility())).toEqual(
      Array(12).fill(false),
    )
  })

  test('keepMounted keeps any state through closing, and false keeps nothing mounted', async () => {
    const onMount = vi.fn()
    const cell = ui.stateful({ onMount, render: () => 'A rather long text that has no room' })
    const view = await mountForm({ cell, column: { keepMounted: true } })
    onMount.mockClear()
    for (let i = 0; i < 3; i++) await view.open()
    await view.step(() => view.table.remeasureColumns())
    expect(onMount).not.toHaveBeenCalled()
    expect((await mountForm({ column: { keepMounted: false } })).sent()).toEqual([])
  })

  test('a required field in a closed row stops the form, opens its row and takes focus', async () => {
    const view = await mountForm({ cell: input({ required: true }) })
    for (const i of [0, 1]) view.field(i).value = 'Filled'
    expect(view.form.checkValidity()).toBe(false)
    await view.paint()
    expect([view.openRows(), view.field(2).checkVisibility()]).toEqual([[], false])

    await mouse.click(view.form.lastElementChild)
    await view.paint()
    expect([view.openRows(), focused().name, view.onSubmit.mock.calls]).toEqual([
      ['2'],
      'city2',
      [],
    ])
    expect(view.field(3).checkVisibility()).toBe(false)
  })

  test.each([
    ['at once', (focus) => focus()],
    ['in a microtask', queueMicrotask],
  ])('a button whose script focuses a field %s opens its row', async (_, schedule) => {
    const view = await mountForm()
    const button = view.form.lastElementChild
    button.type = 'button'
    button.onclick = () => schedule(() => view.field(4).focus())
    await mouse.click(button)
    await view.paint()
    expect([view.openRows(), focused().name]).toEqual([['4'], 'city4'])
  })

  test('a call to focus() opens the row of a field', async () => {
    const view = await mountForm()
    await view.step(() => view.field(4).focus())
    expect([view.openRows(), focused().name]).toEqual([['4'], 'city4'])
  })

  describe('what the user entered', () => {
    const named = (row) => ({ name: `city${row.index}` })
    const options = ['a', 'b', 'c'].map((value) => () => h('option', { key: value, value }, value))
    const fire = (field) =>
      ['input', 'change'].forEach((type) => field.dispatchEvent(new Event(type, { bubbles: true })))
    const type = (field, text) => {
      Reflect.set(Object.getPrototypeOf(field), 'value', text, field)
      fire(field)
    }
    const text = [(field, i) => type(field, `Typed ${i}`), (field) => field.value]
    const ticked = [(field) => field.click(), (field) => field.checked]
    const local = (initial, render) => ui.stateful({ initial: () => initial, render })

    const KINDS = {
      text: [input(), ...text],
      'text in local state': [
        local('', (value, set, { row }) =>
          h('input', { ...named(row), value, [ui.onInput]: (event) => set(event.target.value) }),
        ),
        ...text,
      ],
      textarea: [({ row }) => h('textarea', named(row)), ...text],
      checkbox: [input({ type: 'checkbox' }), ...ticked],
      'checkbox in local state': [
        local(false, (checked, set, { row }) =>
          h('input', { ...named(row), type: 'checkbox', checked, onChange: () => set(!checked) }),
        ),
        ...ticked,
      ],
      radio: [
        ({ row }) =>
          h(
            'span',
            null,
            [0, 1].map((i) =>
              h('input', {
                key: i,
                ...named(row),
                type: 'radio',
                ...(i && { defaultChecked: true }),
              }),
            ),
          ),
        ...ticked,
      ],
      'multiple select': [
        ({ row }) =>
          h(
            'select',
            { ...named(row), multiple: true },
            options.map((option) => option()),
          ),
        (field) => {
          for (const i of [0, 2]) field.options[i].selected = true
          fire(field)
        },
        (field) => [...field.selectedOptions].map(({ value }) => value).join(),
      ],
      file: [
        input({ type: 'file' }),
        (field, i) => {
          const transfer = new DataTransfer()
          transfer.items.add(new File([''], `${i}.txt`))
          field.files = transfer.files
        },
        (field) => field.files[0]?.name,
      ],
      contenteditable: [
        ({ row }) => h('div', { ...named(row), contentEditable: true }),
        (field, i) => (field.textContent = `<b>${i}`),
        (field) => field.textContent,
      ],
    }

    test.each(Object.keys(KINDS))('in a %s survives closing, opening and moves', async (kind) => {
      const [cell, enter, read] = KINDS[kind]
      const view = await mountForm({ cell, width: 900, html: undefined, mayScroll: true })
      const readAll = () => [0, 1, 2, 3, 4, 5].map((i) => read(view.field(i)))
      const blank = readAll()
      await view.step(() => [1, 4].forEach((i) => enter(view.field(i), i)))
      await view.resize(380)
      await view.open(2)
      await view.step(() => enter(view.field(2), 2))
      const entered = readAll()
      expect(entered.map((value, i) => value !== blank[i])).toEqual([
        false,
        true,
        true,
        false,
        true,
        false,
      ])

      await view.open(2)
      await view.open(2)
      expect(readAll()).toEqual(entered)
      for (const width of [900, 380]) {
        await view.resize(width)
        await view.update({})
        expect(readAll()).toEqual(entered)
      }
    })

    test.each(Object.keys(KINDS))('in a %s in details survives closing and room', async (kind) => {
      const [cell, enter, read] = KINDS[kind]
      const view = await mountForm({
        cell,
        width: 300,
        html: undefined,
        column: { keepMounted: false },
      })
      await view.open(2)
      const [field, blank] = [view.field(2), read(view.field(2))]
      await view.step(() => enter(field, 2))
      const entered = read(field)
      await view.open(2)
      await view.resize(900)
      await view.open(2)
      expect([view.field(2), read(field), entered === blank]).toEqual([field, entered, false])
    })

    test('survives the app making room, by hiding another column', async () => {
      const view = await mountForm()
      await view.step(() => type(view.field(1), 'Kept'))
      await view.step(() => view.table.getColumn('email').toggleVisibility(false))
      expect([view.shown().at(-1), view.field(1).value]).toEqual(['status', 'Kept'])
    })

    test('survives closing details that are not kept mounted', async () => {
      const view = await mountForm({ column: { keepMounted: false } })
      await view.open(1)
      type(view.field(1), 'Kept')
      await view.open(1)
      await view.open(1)
      expect(view.field(1).value).toBe('Kept')
    })

    test('survives renderers that are new on every render, for which the fit waits in React', async () => {
      const eachRender = () => ({
        columns: [
          ui.detailsToggleColumn(),
          { accessorKey: 'name', responsivePriority: 1, cell: input() },
          { accessorKey: 'email' },
        ],
      })
      const view = await mountForm({ width: 900, setup: { eachRender }, mayScroll: true })
      view.field(1).focus()
      await commands.press('a', 'b')
      await view.resize(250)
      expect([view.shown(), focused().name, focused().value]).toEqual([
        ui.name === 'React' ? ['name', 'email'] : ['name'],
        'city1',
        'ab',
      ])
      await commands.press('Backspace', 'Backspace')
      await view.step(() => focused().blur())
      expect(view.shown()).toEqual(['name'])
    })

    test('is not carried to another record with getRowId', async () => {
      const view = await mountForm({ width: 900, maxVisibleColumns: 4, getRowId: (row) => row.id })
      type(view.field(1), 'Private')
      await view.update({ data: makeData(6, 6), maxVisibleColumns: 3 })
      expect(view.sent()).toEqual(EMPTY)
    })

    test('is not saved on another record that arrives in the same render as a move', async () => {
      const save = vi.fn()
      const cell = ({ row }) =>
        h('input', { name: `city${row.index}`, [ui.onInput]: () => save(row.original.id) })
      const view = await mountForm({ cell, width: 900, maxVisibleColumns: 4 })
      type(view.field(1), 'Private')
      await view.update({ data: makeData(6, 6), maxVisibleColumns: 3 })
      await view.resize(380)
      expect(save.mock.calls).toEqual([['r1']])
    })

    test('is committed once by a cell that does so on blur, when the user leaves it', async () => {
      const commit = vi.fn((index, city) =>
        view.handle.update({
          data: view.table.options.data.with(index, { ...makeData(6)[index], city }),
        }),
      )
      const cell = ui.stateful({
        initial: ({ getValue }) => getValue(),
        render: (value, set, { row }) =>
          h('input', {
            name: `city${row.index}`,
            value,
            [ui.onInput]: (event) => set(event.target.value),
            onBlur: () => commit(row.index, value),
          }),
      })
      const view = await mountForm({ cell, width: 900 })
      view.field(0).focus()
      await commands.press('End', '!')
      await view.resize(380)
      expect([commit.mock.calls, focused().name, focused().value]).toEqual([[], 'city0', 'Oslo!'])
      await view.step(() => focused().blur())
      await view.resize(379)
      expect([commit.mock.calls, view.field(0).value, collapsedIds(view.table)]).toEqual([
        [[0, 'Oslo!']],
        'Oslo!',
        ['city'],
      ])
    })
  })

  test('a form whose rows have no DetailsRow is told what it is missing', async () => {
    const render = (table, ref) =>
      h('div', { ref }, renderTable(ui, table, { details: () => null }))
    await mountForm({ render })
    expect(problems.splice(0)).toEqual([
      expect.stringContaining('fields are missing from the form'),
    ])
  })
})
