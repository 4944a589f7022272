import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { mouse, tapAt } from '../harness/mouse'
import { mountPeople, peopleColumns } from '../harness/people'

const rectOf = (element) => element.getBoundingClientRect()

describe.each(adapters)('$name: the toggle under a finger', (ui) => {
  const { h } = ui
  const onDoubleClick = ui.name === 'Vue' ? 'onDblclick' : 'onDoubleClick'

  /** Rows that open their record on a click and on a double click. */
  async function mountRecords({ padding = 14, css = '', ...options } = {}) {
    const onRecord = vi.fn()
    const view = await mountPeople(ui, {
      width: 340,
      css: `th, td { padding: ${padding}px 8px; line-height: 16px } ${css}`,
      parts: { rowProps: () => ({ onClick: onRecord, [onDoubleClick]: onRecord }) },
      ...options,
    })
    async function tap(x, y) {
      await tapAt(x, y)
      await view.paint()
    }
    return Object.assign(view, { onRecord, tap })
  }

  test('a tap anywhere in its cell toggles, and the row is no taller for it', async () => {
    const view = await mountRecords()
    const toggle = rectOf(view.toggles()[1])
    const cell = rectOf(view.toggles()[1].parentElement)
    expect([toggle.width, toggle.height, cell.height]).toEqual([24, 24, 44])
    const seen = []
    // Nearer to another row than this, the browser may move a touch there.
    for (const [x, y] of [
      [toggle.x + 12, toggle.bottom + 3],
      [cell.left + 2, cell.top + 7],
      [toggle.right + 5, cell.bottom - 7],
    ]) {
      await view.tap(x, y)
      seen.push(view.openRows())
    }
    expect([seen, view.onRecord.mock.calls]).toEqual([[['1'], [], ['1']], []])
  })

  test('the target ends at 44 px, and at its cell', async () => {
    const view = await mountRecords({ padding: 40 })
    const toggle = rectOf(view.toggles()[0])
    await view.tap(toggle.x + 12, toggle.bottom + 25)
    await view.tap(rectOf(view.one('td[data-id=name]')).left + 12, toggle.y + 12)
    expect([view.openRows(), view.onRecord.mock.calls.length]).toEqual([[], 2])
  })

  test('in dense rows, a tap under it is still for its own row', async () => {
    const view = await mountRecords({ padding: 8 })
    const toggle = rectOf(view.toggles()[1])
    await view.tap(toggle.x + 12, toggle.bottom + 2)
    expect(view.openRows()).toEqual(['1'])
  })

  test.each([
    ['on it', 12],
    ['beside it', 28],
  ])('two quick presses %s are no double click for the row', async (_, offset) => {
    const view = await mountRecords()
    const { x, y } = rectOf(view.toggles()[0])
    const target = document.elementFromPoint(x + 12, y + offset)
    const init = { bubbles: true, cancelable: true, clientX: x + 12, clientY: y + offset }
    for (const [type, detail] of [
      ['click', 1],
      ['click', 2],
      ['dblclick', 2],
    ]) {
      await view.step(() => target.dispatchEvent(new MouseEvent(type, { ...init, detail })))
    }
    expect([view.openRows(), view.onRecord.mock.calls]).toEqual([[], []])
  })

  test.each([
    ['its ::after', 'a::after { content: ""; position: absolute; inset: 0; z-index: 1 }'],
    ['a box in it', 'a i { position: absolute; inset: 0 }'],
    ['its own box', 'a { position: absolute; inset: 0 }'],
  ])('a link that is stretched over the row by %s leaves it its taps', async (_, css) => {
    const onLink = vi.fn((event) => event.preventDefault())
    const cell = ({ getValue }) => h('a', { href: '#record', onClick: onLink }, h('i'), getValue())
    const view = await mountRecords({
      css: `[data-row] { position: relative; transform: scale(1) } ${css}`,
      columns: { name: { cell } },
    })
    const { x, y } = rectOf(view.toggles()[0])
    await view.tap(x + 12, y + 12)
    expect([view.openRows(), onLink.mock.calls.length, location.hash]).toEqual([['0'], 0, ''])
    await view.tap(x + 150, y + 12)
    expect([view.openRows(), onLink.mock.calls.length]).toEqual([['0'], 1])
  })

  test('a control beside it in the same cell keeps its clicks', async () => {
    const cell = ({ row }) =>
      h(
        'span',
        null,
        h(ui.DetailsToggle, { row }),
        h('input', { type: 'checkbox', style: { margin: 0 } }),
      )
    const view = await mountRecords({ width: 300, toggle: false, columns: { name: { cell } } })
    await mouse.click(view.one('input'))
    await view.paint()
    expect([view.openRows(), view.one('input').checked]).toEqual([[], true])
  })

  test('the toggle for all rows has such a target too', async () => {
    const header = ({ table }) => h(ui.DetailsToggleAll, { table })
    const view = await mountRecords({
      toggle: false,
      columns: [ui.detailsToggleColumn({ header }), ...peopleColumns()],
    })
    const { left, bottom } = rectOf(view.one('th'))
    await mouse.moveTo(left + 2, bottom - 2)
    await mouse.down()
    await mouse.up()
    await mouse.leave()
    await view.paint()
    expect(view.openRows()).toHaveLength(6)
  })

  test('copied text has neither signs nor the hidden header', async () => {
    const view = await mountRecords()
    onTestFinished(() => getSelection().removeAllRanges())
    getSelection().selectAllChildren(view.one('table'))
    const text = `${getSelection()}`
    expect(text).toMatch(/Name\s+Status[^]*Alpha\s+Active/)
    expect(text).not.toMatch(/Details|\+/)
  })

  test.each(['normal', '1.5', '48px'])(
    'the sign is centred in text of 32 px, with the line height %s',
    async (lineHeight) => {
      const view = await mountRecords({
        width: 500,
        css: `td { font: 32px/${lineHeight} sans-serif }`,
      })
      const range = document.createRange()
      range.selectNodeContents(view.toggles()[0])
      const [sign, box] = [rectOf(range), rectOf(view.toggles()[0])]
      const offsets = [
        sign.left + sign.right - box.left - box.right,
        sign.top + sign.bottom - box.top - box.bottom,
      ]
      expect(Math.max(...offsets.map(Math.abs)) / 2).toBeLessThanOrEqual(1)
    },
  )
})
