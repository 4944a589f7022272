// Uses of a cell that moving it would lose, and that show in no field's value or only later.
import { ErrorMessage, Field, Form } from 'vee-validate'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { KeepAlive, shallowRef, h as vueH } from 'vue'
import { cellTools } from '../harness/cellTools'
import { adapters, defineTable, inspect } from '../harness/defineTable'
import { createUser } from '../harness/gestures'
import { onCleanUp } from '../harness/lifecycle'
import { addStage, addStyles, BASE_CSS } from '../harness/mountInPage'
import { mouse } from '../harness/mouse'
import { nextPaint } from '../harness/nextPaint'
import { PEOPLE_CSS, peopleColumns } from '../harness/people'
import { collapsedIds, makeData } from '../harness/tableF'
import { vue } from '../harness/vue'
import { chooseFile, widgetsFor } from '../harness/widgets'

const WIDE = { width: '150px' }

/** A page that the test mounts itself, with a table whose last column has this cell. */
function addPage(ui, width, cell) {
  addStyles(`${BASE_CSS + PEOPLE_CSS} td input { width: 150px }`)
  const { stage, host } = addStage(width)
  const define = () =>
    defineTable(ui, { data: makeData(6), columns: peopleColumns({ city: { cell } }) }).component
  async function resize(next) {
    stage.style.width = `${next}px`
    await nextPaint()
    await nextPaint()
  }
  return { ...inspect(host), define, resize }
}

describe.each(adapters)('$name: a cell is in use', (ui) => {
  const { h } = ui
  const widgets = widgetsFor(ui)
  const { local, portal, mountWith } = cellTools(ui)

  test.each([
    ['the grid', 900, 380],
    ['details', 380, 900],
  ])('in %s, while its button is only disabled', async (_, from, to) => {
    const pay = vi.fn()
    const cell = local(false, (disabled, set) =>
      h('button', { style: WIDE, disabled, onClick: () => (pay(), set(true)) }, 'Pay now'),
    )
    const view = await mountWith(cell, { width: from })
    if (from === 380) await view.open()
    await mouse.click(view.inCell('button'))
    await view.resize(to)
    await mouse.click(view.inCell('button'))
    expect([pay.mock.calls.length, view.inCell('button').disabled]).toEqual([1, true])
  })

  test.each(['radioGroup', 'toggleGroup'])('with another item of a %s chosen', async (kind) => {
    const view = await mountWith(({ row }) => widgets[kind](`size${row.id}`), { mayScroll: true })
    await mouse.click(view.inCell('button:nth-of-type(3)'))
    await view.step(() => document.activeElement.blur())
    await view.turn()
    expect(view.inCell(':is([aria-checked=true], [data-state=on])').textContent).toBe('Large')
  })

  test('while it shows its own progress, though another field of its record has changed', async () => {
    const cell = local(0, (percent, set, { row }) => {
      const upload = () => (set(10), view.change(row.index, { status: 'Busy' }))
      return percent
        ? h('progress', { max: 100, value: percent, style: WIDE })
        : h('button', { style: WIDE, onClick: upload }, 'Upload')
    })
    const view = await mountWith(cell)
    await view.step(() => view.inCell('button').click())
    expect([await view.turn(), view.inCell('progress').value]).toEqual([['email'], 10])
  })

  test('once an answer has come, however late, and whatever the user did meanwhile', async () => {
    let answer
    const cell = local('New key', (text, set) =>
      h('button', { style: WIDE, onClick: () => (answer = set) }, text),
    )
    const view = await mountWith(cell)
    await mouse.click(view.inCell('button'))
    await mouse.click(view.one('td[data-id=name]'))
    const now = performance.now.bind(performance)
    vi.spyOn(performance, 'now').mockImplementation(() => now() + 60_000)
    await view.resize(800)
    await view.step(() => answer('X7-Q2'))
    expect([await view.turn(), view.inCell('button').textContent]).toEqual([['email'], 'X7-Q2'])
  })

  test.each([{}, { enableRemount: true }])(
    'while a number is half typed, given %j',
    async (column) => {
      const cell = ({ row, getValue }) =>
        h('input', {
          type: 'number',
          defaultValue: getValue(),
          [ui.onInput]: ({ target }) => view.change(row.index, { city: Number(target.value) }),
        })
      const view = await mountWith(cell, {
        column,
        data: makeData(6).map((row) => ({ ...row, city: '' })),
      })
      view.inCell('input').focus()
      await commands.press(...'12.')
      await view.turn()
      await commands.press(...'50')
      await view.step(() => document.activeElement.blur())
      expect([view.table.options.data[0].city, collapsedIds(view.table)]).toEqual([12.5, ['city']])
    },
  )

  test('while a file is being chosen', async () => {
    const onChange = vi.fn()
    const view = await mountWith(() => h('input', { type: 'file', onChange }))
    const input = view.inCell('input')
    input.focus()
    await view.turn()
    await view.step(() => chooseFile(input, 'a.txt'))
    expect([view.inCell('input').files.length, onChange.mock.calls.length]).toEqual([1, 1])
  })

  test('while its iframe has focus, and no longer', async () => {
    const view = await mountWith(() =>
      h('iframe', { style: { ...WIDE, height: '20px', border: 0 } }),
    )
    await mouse.click(view.inCell('iframe'))
    expect(await view.turn()).toEqual(['email'])
    await mouse.click(view.one('td[data-id=name]'))
    await view.paint()
    expect(collapsedIds(view.table)).toEqual(['city'])
  })

  test.each(['mouse', 'touch'])(
    'from a press by %s until its click, even with enableRemount',
    async (gesture) => {
      const onClick = vi.fn()
      const view = await mountWith(() => h('button', { style: WIDE, onClick }, 'Hold'), {
        column: { enableRemount: true },
      })
      let whileDown
      await createUser(gesture, async () => (whileDown = await view.turn())).press(
        view.inCell('button'),
      )
      await expect.poll(() => collapsedIds(view.table)).toEqual(['city'])
      expect([whileDown, onClick.mock.calls.length]).toEqual([['email'], 1])
    },
  )

  test('while a finger is down in it, though a mouse moves meanwhile', async () => {
    const view = await mountWith(() => h('button', { style: WIDE }, 'Hold'))
    let whileDown
    async function moveMouseAndTurn() {
      await mouse.hover(view.one('td[data-id=email]'))
      await view.paint()
      whileDown = await view.turn()
    }
    await createUser('touch', moveMouseAndTurn).press(view.inCell('button'))
    expect(whileDown).toEqual(['email'])
  })

  test('once its canvas has been pressed', async () => {
    const view = await mountWith(() => h('canvas', { width: 150, height: 20 }))
    await mouse.click(view.inCell('canvas'))
    expect(await view.turn()).toEqual(['email'])
  })

  test('while a value that the data has taken is too short', async () => {
    const cell = ({ row, getValue }) =>
      h('input', {
        minLength: 9,
        defaultValue: getValue(),
        [ui.onInput]: ({ target }) => view.change(row.index, { city: target.value }),
      })
    const view = await mountWith(cell, { html: '<form data-mount></form>' })
    view.inCell('input').focus()
    await commands.press('End', '!')
    await view.step(() => document.activeElement.blur())
    await view.turn()
    expect([view.table.options.data[0].city, view.host.checkValidity()]).toEqual(['Oslo!', false])
  })

  test.each([
    ['beside the app', '', () => document.body.appendChild(document.createElement('div'))],
    ['in the app', '<div id="modals"></div>', () => document.querySelector('#modals')],
  ])('while a dialog with no role is open in an element %s', async (_, html, findModals) => {
    const cell = local(false, (isOpen, setOpen) =>
      h(
        'span',
        null,
        h('button', { style: WIDE, onClick: () => setOpen(true) }, 'Edit'),
        isOpen
          ? portal(
              h(
                'div',
                null,
                h('input', { name: 'note' }),
                h('b', { onClick: () => setOpen(false) }, 'Close'),
              ),
              modals,
            )
          : null,
      ),
    )
    const view = await mountWith(cell, { html: `<div data-mount></div>${html}` })
    const modals = findModals()
    onCleanUp(() => modals.remove())
    await mouse.click(view.inCell('button'))
    await view.paint()
    await mouse.click(modals.querySelector('input'))
    await commands.press('a')
    expect([await view.turn(), modals.querySelector('input').value]).toEqual([['email'], 'a'])
    await mouse.click(modals.querySelector('b'))
    await view.paint(3)
    expect(collapsedIds(view.table)).toEqual(['city'])
  })

  test('if the user typed in it before hydration, and not otherwise', async () => {
    const shown = []
    for (const keys of [['H', 'i'], []]) {
      const page = addPage(ui, 380, () => h('input'))
      page.host.innerHTML = await ui.renderToString(page.define())
      page.one('input').focus()
      await commands.press(...keys)
      document.activeElement.blur()
      onCleanUp(ui.mount(page.define(), page.host, { hydrate: true }))
      await vi.waitFor(() => expect(page.toggles().length).toBe(6))
      await page.resize(379)
      shown.push([page.shown().at(-1), page.one('input').value])
    }
    expect(shown).toEqual([
      ['city', 'Hi'],
      ['email', ''],
    ])
  })
})

describe('with Vue', () => {
  test("vee-validate's errors are still shown after a turn", async () => {
    const page = addPage(vue, 900, ({ row }) => {
      const name = `cities[${row.index}]`
      const rules = (value) => !!value || row.index > 2 || 'Required'
      return vueH('div', [vueH(Field, { name, rules }), vueH(ErrorMessage, { name, as: 'p' })])
    })
    const Table = page.define()
    onCleanUp(
      vue.mount({ render: () => vueH(Form, { onSubmit() {} }, () => vueH(Table)) }, page.host),
    )
    await page.resize(900)
    page.one('form').requestSubmit()
    await vi.waitFor(() => expect(page.all('[role=alert]').length).toBe(3))
    await page.resize(380)
    expect(page.all('[role=alert]').map((it) => it.checkVisibility())).toEqual([true, true, true])
  })

  test('text in details outlives KeepAlive, wide and then narrow', async () => {
    const page = addPage(vue, 380, () => vueH('input'))
    const Table = page.define()
    const current = shallowRef(Table)
    onCleanUp(vue.mount({ render: () => vueH(KeepAlive, () => vueH(current.value)) }, page.host))
    await page.resize(380)
    page.toggles()[0].click()
    await nextPaint()
    page.one('input').focus()
    await commands.press('H', 'i')
    for (const width of [900, 380]) {
      current.value = { render: () => 'Elsewhere' }
      await page.resize(width)
      current.value = Table
      await page.resize(width)
    }
    expect(page.one('input').value).toBe('Hi')
  })
})
