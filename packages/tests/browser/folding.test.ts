import axe from 'axe-core'
import { describe, expect, test } from 'vitest'
import { commands } from 'vitest/browser'
import { adapters } from '../harness/defineTable'
import { problems } from '../harness/lifecycle'
import { mountPeople, PEOPLE } from '../harness/people'
import { collapsedIds, makeData } from '../harness/tableF'

describe.each(adapters)('$name: folding and cards', (ui) => {
  const { h } = ui
  const withFolded = ({ cell, getValue }) => h('div', null, getValue(), h(ui.FoldedCells, { cell }))
  const into = (collapseInto, more) => ({ collapseInto, ...more })
  const mountFolding = ({ columns, ...options }) =>
    mountPeople(ui, { defaultColumn: { cell: withFolded }, columns, ...options })
  const foldedIn = (view, id) =>
    [...view.one(`td[data-id=${id}]`).querySelectorAll('dt')].map((label) => [
      label.textContent,
      label.nextElementSibling.textContent,
    ])

  test('a column that leaves shows under another, with no toggle if that is all', async () => {
    const view = await mountFolding({
      width: 250,
      columns: { email: into('name'), city: into('name') },
    })
    expect([view.shown(), view.toggles(), foldedIn(view, 'name')]).toEqual([
      ['name', 'status'],
      [],
      [
        ['Email', 'alpha@example.com'],
        ['City', 'Oslo'],
      ],
    ])
    expect(view.one('dt').offsetHeight).toBeLessThanOrEqual(1)
    expect(view.one('dd').offsetHeight).toBeLessThan(20)
    expect((await axe.run(view.host)).violations).toEqual([])
  })

  test('it goes to details once that one has left or is hidden', async () => {
    const view = await mountFolding({
      width: 300,
      columns: { email: into('status'), city: into('status') },
    })
    await view.step(() => view.table.getColumn('status').toggleVisibility(false))
    await view.resize(200)
    await view.open()
    expect(view.details().map(([label]) => label)).toEqual(['Email', 'City'])
    await view.step(() => view.table.getColumn('status').toggleVisibility(true))
    await view.resize(115)
    expect(view.details().map(([label]) => label)).toEqual(['Status', 'Email', 'City'])
  })

  test('the fit is the same shrinking and growing, over new values too', async () => {
    const view = await mountFolding({ columns: { email: into('name'), city: into('status') } })
    const widths = Array.from({ length: 20 }, (_, i) => 420 - i * 15)
    const sweep = async (list) => {
      const seen = {}
      for (const width of list) {
        await view.update({ data: view.table.options.data.toReversed() })
        await view.resize(width)
        seen[width] = view.shown().length
      }
      return seen
    }
    const shrinking = await sweep(widths)
    expect(await sweep([121, ...widths.toReversed()])).toMatchObject(shrinking)
    expect(new Set(Object.values(shrinking)).size).toBeGreaterThanOrEqual(3)
  })

  test('a field stays while it has the caret, and then keeps its text and its place in a form', async () => {
    const cell = ({ row, getValue, table }) =>
      h('input', {
        name: `city${row.index}`,
        size: 8,
        value: getValue(),
        [ui.onInput]: ({ target }) =>
          view.handle.update({
            data: table.options.data.with(row.index, { ...row.original, city: target.value }),
          }),
      })
    const view = await mountFolding({
      data: makeData(6).map((row) => ({ ...row, city: '' })),
      html: '<form data-mount></form>',
      columns: { city: into('status', { cell }) },
    })
    view.one('[name=city1]').focus()
    await commands.press('a')
    const typedIn = document.activeElement
    await view.resize(340)
    expect([document.activeElement, !!typedIn.closest('[data-id=city]')]).toEqual([typedIn, true])
    await view.step(() => typedIn.blur())
    for (const [width, place] of [
      [340, '[data-folded-cells]'],
      [125, '[data-details-kept]'],
      [340, '[data-folded-cells]'],
      [900, '[data-id=city]'],
    ]) {
      await view.resize(width)
      const field = view.one('[name=city1]')
      expect([
        field.name,
        field.value,
        !!field.closest(place),
        [...new FormData(view.host)].length,
      ]).toEqual(['city1', 'a', true, 6])
    }
  })

  test('a folded field that is in use stays, and so does the column that it is in', async () => {
    const cell = ({ row }) => h('input', { name: `city${row.index}`, size: 8 })
    const view = await mountFolding({
      width: 340,
      mayScroll: true,
      columns: { city: into('status', { cell }) },
    })
    const field = view.one('[data-folded-cells] [name=city1]')
    field.focus()
    await commands.press('a')
    for (const width of [125, 900]) {
      await view.resize(width)
      expect([document.activeElement, field.value]).toEqual([field, 'a'])
    }
  })

  test('on paper it is printed once', async () => {
    const view = await mountFolding({ width: 250, columns: { email: into('name') } })
    dispatchEvent(new Event('beforeprint'))
    expect([foldedIn(view, 'name').length, view.details()]).toEqual([1, [['City', 'Oslo']]])
    await view.step(() => dispatchEvent(new Event('afterprint')))
  })

  test('with no FoldedCells it goes to details, and a warning names the fix', async () => {
    const view = await mountPeople(ui, { width: 350, columns: { city: into('name') } })
    await view.open()
    expect([view.details().at(-1), problems.splice(0)]).toEqual([
      ['City', 'Oslo'],
      [expect.stringContaining('<FoldedCells')],
    ])
  })

  test('an id that is no column is ignored with a warning', async () => {
    const view = await mountFolding({ width: 350, columns: { city: into('nmae') } })
    expect([view.toggles().length, problems.splice(0)]).toEqual([
      6,
      [expect.stringContaining('"nmae" is ignored')],
    ])
  })

  test("stackBelow: 'auto' makes cards as soon as a column would collapse, and no sooner", async () => {
    const columns = { city: { collapse: 'always' } }
    const plain = await mountPeople(ui, { columns })
    const view = await mountPeople(ui, { columns, stackBelow: 'auto' })
    const seen = new Set()
    for (const width of [400, 350, 330, 300, 200, 300, 330, 350, 400]) {
      await view.update({ data: makeData(6).toReversed() })
      for (const each of [plain, view]) await each.resize(width)
      const isShort = collapsedIds(plain.table).length > 1
      expect([view.table.getIsStacked(), view.shown(), view.openRows().length]).toEqual(
        isShort ? [true, ['name'], 6] : [false, PEOPLE.slice(0, 3), 0],
      )
      seen.add(isShort)
      await view.update({ data: makeData(6) })
    }
    expect(seen.size).toBe(2)
  })

  test('hideDetailsLabel gives the value the line, and detailsProps reach its entry', async () => {
    const city = {
      hideDetailsLabel: true,
      detailsProps: { class: 'actions', title: '<b>', style: { color: 'red' } },
    }
    const view = await mountPeople(ui, { width: 300, stackBelow: 400, columns: { city } })
    const entry = view.one('.actions')
    const [label, value] = entry.children
    expect([label.textContent, entry.title, entry.style.color, entry.style.display]).toEqual([
      'City',
      '<b>',
      'red',
      'flex',
    ])
    expect([value.offsetWidth, entry.offsetHeight]).toEqual([entry.offsetWidth, value.offsetHeight])
  })
})
