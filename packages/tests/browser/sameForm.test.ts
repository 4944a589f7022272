import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { adapters } from '../harness/defineTable'
import { mouse } from '../harness/mouse'
import { mountPeople } from '../harness/people'
import { collapsedIds, makeData } from '../harness/tableF'

const focused = () => document.activeElement

describe.each(adapters)('$name: the same form', (ui) => {
  const { h } = ui
  const input =
    (name, props) =>
    ({ row }) =>
      h('input', { name: name.replace('#', row.index), ...props })

  async function mountForm(columns, options) {
    const view = await mountPeople(ui, {
      width: 380,
      html: '<form><input id="before"><div data-mount></div><button>Send</button></form>',
      css: 'td input { width: 150px }',
      columns,
      ...options,
    })
    const form = view.stage.firstChild
    form.addEventListener('submit', (event) => event.preventDefault())
    return Object.assign(view, { form, sent: (name) => new FormData(form).getAll(name) })
  }

  test('has the fields that text in a collapsed column turns into', async () => {
    const cell = (context) =>
      context.table.options.meta ? input('city', { required: true })(context) : 'A rather long text'
    const view = await mountForm({ city: { cell } }, { meta: '' })
    await view.update({ meta: 'editing' })
    expect([collapsedIds(view.table), view.sent('city').length, view.form.checkValidity()]).toEqual(
      [['city'], 6, false],
    )
  })

  test.each([
    ['marked', (cell) => h(ui.DetailsCell, { key: cell.id, cell })],
    [
      'rendered by hand',
      (cell) => h('p', { key: cell.id }, ui.flex(cell.column.columnDef.cell, cell.getContext())),
    ],
  ])("has each field once where the app's own details, %s, leave one out", async (_, render) => {
    const details = (row) =>
      h(ui.DetailsRow, { key: `d${row.id}`, row }, () =>
        row.getDetailsCells().slice(0, 1).map(render),
      )
    const columns = {
      email: { cell: input('email#') },
      city: { cell: input('city#', { required: true }) },
    }
    const view = await mountForm(columns, { width: 250, parts: { details } })
    await view.open()
    const isShown = (name) => view.one(`[name=${name}]`).checkVisibility()
    expect([view.sent('email0'), view.sent('city0'), isShown('email0'), isShown('city0')]).toEqual([
      [''],
      [''],
      true,
      false,
    ])
    await mouse.click(view.form.lastElementChild)
    await view.paint()
    expect([focused().name, isShown('city0')]).toEqual(['city0', true])
  })

  test('sends the fields of one name in order, since their columns move together', async () => {
    const hours = (defaultValue, responsivePriority) => ({
      cell: input('hours[p#][]', { defaultValue }),
      responsivePriority,
    })
    const view = await mountForm(
      { status: hours('1', 9), email: hours('2', 2), city: hours('3', 3) },
      { width: 900 },
    )
    for (const [width, count] of [
      [500, 3],
      [900, 0],
    ]) {
      await view.resize(width)
      expect([view.sent('hours[p0][]'), collapsedIds(view.table).length]).toEqual([
        ['1', '2', '3'],
        count,
      ])
    }
  })

  test('keeps such columns in the grid if one of them must stay', async () => {
    const cell = input('hours[p#][]')
    const view = await mountForm(
      { status: { cell, collapse: 'never' }, city: { cell } },
      { width: 500 },
    )
    expect(collapsedIds(view.table)).toEqual(['email'])
  })

  test('sends the radio button that was chosen, from two columns', async () => {
    const radio = (value) => ({
      cell: input('agrees#', { type: 'radio', value, defaultChecked: value === 'No' }),
    })
    const view = await mountForm(
      { email: radio('Yes'), city: radio('No') },
      { width: 900, mayScroll: true },
    )
    await view.step(() => view.one('[value=Yes]').click())
    for (const width of [380, 200, 900]) {
      await view.resize(width)
      expect([view.sent('agrees0'), view.sent('agrees1')]).toEqual([['Yes'], ['No']])
    }
  })

  test('shows a required field of a dropped column when it blocks the form', async () => {
    const view = await mountForm({
      city: { cell: input('city#', { required: true }), enableDetails: false },
    })
    expect(view.toggles()).toEqual([])
    await mouse.click(view.form.lastElementChild)
    await view.paint()
    expect([focused().name, focused().checkVisibility(), view.openRows()]).toEqual([
      'city0',
      true,
      ['0'],
    ])
  })

  test('opens the row of a field that turns invalid later, and leaves focus with the typing', async () => {
    const cell = ({ row, table }) =>
      h('input', { 'aria-invalid': table.options.meta === row.index })
    const view = await mountForm({ city: { cell } }, { meta: -1 })
    const before = view.stage.querySelector('#before')
    before.focus()
    await commands.press('Enter', 'a')
    await view.update({ meta: 3 })
    await commands.press('b')
    expect([view.openRows(), focused(), before.value]).toEqual([['3'], before, 'ab'])
    await view.open(3)
    expect(view.openRows()).toEqual([])
  })

  test("leaves a custom element its own focus method, which a form library's call reaches", async () => {
    const onFocus = vi.fn()
    const name = `own-focus-${ui.name.toLowerCase()}`
    customElements.define(
      name,
      class extends HTMLElement {
        focus() {
          onFocus()
          this.firstChild.focus()
        }
      },
    )
    const view = await mountForm({
      city: { cell: (context) => h(name, { tabIndex: -1 }, input('city#')(context)) },
    })
    view.form.addEventListener('submit', () => setTimeout(() => view.all(name)[2].focus(), 20))
    const { height } = view.form.getBoundingClientRect()
    view.form.requestSubmit()
    expect(view.form.getBoundingClientRect().height).toBe(height)
    await vi.waitFor(() => expect(view.openRows()).toEqual(['2']))
    expect([onFocus.mock.calls.length, focused().name]).toEqual([1, 'city2'])
    const fields = view.all(`input, ${name}`)
    await view.step(view.unmount)
    expect(fields.some((it) => Object.hasOwn(it, 'focus'))).toBe(false)
  })

  test('still gives empty text a placeholder, or leaves it out', async () => {
    const data = makeData(6).map((row) => ({ ...row, email: '', status: 'A rather long text' }))
    const readShown = async (props) => {
      const details = (row) => h(ui.DetailsRow, { key: `d${row.id}`, row, ...props })
      const view = await mountForm({}, { width: 250, data, parts: { details } })
      await view.open()
      return view
        .all('dd')
        .filter((it) => it.checkVisibility())
        .map((it) => it.textContent)
    }
    expect([await readShown({ placeholder: '-' }), await readShown({ hideEmpty: true })]).toEqual([
      ['-', 'Oslo'],
      ['Oslo'],
    ])
  })
})
