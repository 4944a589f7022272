// What a developer is told of a table that does not collapse as they expect.
import { describe, expect, test, vi } from 'vitest'
import { h as vueH } from 'vue'
import { adapters } from '../harness/defineTable'
import { problems } from '../harness/lifecycle'
import { renderHeaders, renderTable } from '../harness/markup'
import { mountOrders, orderColumns, WRAPPING } from '../harness/orderList'
import { vue } from '../harness/vue'

function spyOnInfo() {
  const info = vi.spyOn(console, 'info').mockImplementation(() => {})
  return () => info.mock.calls.flat().filter((message) => message.includes('does not fit'))
}

describe.each(adapters)('$name: a table that cannot fit', (ui) => {
  const { h } = ui

  test.each([
    ['scrolls', 343, ''],
    ['is squeezed', 420, WRAPPING],
  ])('says once that enableHiding keeps its columns, when it %s', async (_, width, css) => {
    const getInfo = spyOnInfo()
    const defaultColumn = { enableHiding: false }
    const view = await mountOrders(ui, { width, css, defaultColumn, mayScroll: true })
    await view.resize(300)
    expect(getInfo()).toEqual([
      expect.stringMatching(/"amount" has enableHiding: false.*give it collapse: 'auto'/),
    ])
  })

  test('gives each column its reason', async () => {
    const getInfo = spyOnInfo()
    const columns = [
      ...orderColumns({ amount: { collapse: 'never' } }),
      { id: 'menu', cell: () => h('button', null, '…') },
    ]
    await mountOrders(ui, { width: 150, columns, mayScroll: true })
    expect(getInfo()[0]).toContain(
      `"customer" names the rows, "amount" has collapse: 'never', "menu" holds only a control`,
    )
  })

  test('says nothing if it fits', async () => {
    const getInfo = spyOnInfo()
    const view = await mountOrders(ui, { width: 170 })
    expect([view.shown(), getInfo()]).toEqual([['customer'], []])
  })

  test.each([
    ['written by hand', () => 6, [expect.stringMatching(/colgroup has 6.*getVisibleLeafColumns/)]],
    ['made from the columns', (table) => table.getVisibleLeafColumns().length, []],
  ])('warns as is due of a colgroup that is %s', async (_, count, warnings) => {
    const cols = (table) => Array.from({ length: count(table) }, (_, key) => h('col', { key }))
    const head = (table) => [
      h('colgroup', { key: 'cols' }, cols(table)),
      h('thead', { key: 'head' }, renderHeaders(ui, table.getHeaderGroups())),
    ]
    await mountOrders(ui, { parts: { head } })
    expect(problems.splice(0)).toEqual(warnings)
  })
})

test.each([
  [
    ':ref="containerRef"',
    (table, ref) => vueH('div', { ref: ref.value }, renderTable(vue, table)),
    1,
  ],
  ['a table that is not rendered yet', () => vueH('p', 'Loading'), 0],
])('Vue warns as is due of %s', async (_, render, count) => {
  await mountOrders(vue, { render, mayScroll: true })
  expect(problems.splice(0)).toEqual(Array(count).fill(expect.stringContaining('with no colon')))
})
