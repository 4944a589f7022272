// Counts the work of an update that changes no size. The benchmark has its time.
import { createElement, memo } from 'react'
import { describe, expect, test, vi } from 'vitest'
import { computed, h, withMemo } from 'vue'
import { adapters } from '../harness/defineTable'
import { renderCell, renderRow } from '../harness/markup'
import { mountPeople } from '../harness/people'
import { react } from '../harness/react'
import { makeData } from '../harness/tableF'
import { vue } from '../harness/vue'

/** The fast path's body, as the manual has it. `onRow` hears of each row that renders. */
const FAST_BODIES = {
  React(onRow) {
    const Row = memo(
      (props) => (onRow(props.row.id), renderRow(react, react.useResponsiveRow(props.row))),
      (a, b) => a.row.id === b.row.id && a.row.original === b.row.original,
    )
    return (table) =>
      createElement(
        'tbody',
        null,
        table.getRowModel().rows.map((row) => createElement(Row, { key: row.id, row })),
      )
  },
  Vue(onRow) {
    const Row = {
      props: ['row'],
      setup(props) {
        const cells = computed(() => props.row.getVisibleCells())
        return () => (
          onRow(props.row.id),
          [
            h(
              'tr',
              { 'data-row': props.row.id },
              cells.value.map((cell) => renderCell(vue, cell)),
            ),
            h(vue.DetailsRow, { row: props.row }),
          ]
        )
      },
    }
    const cache = []
    return (table) =>
      h(
        'tbody',
        table
          .getRowModel()
          .rows.map((row, i) =>
            withMemo([row.original], () => h(Row, { key: row.id, row }), cache, i),
          ),
      )
  },
}

/** Spies on all that reads layout or style, or searches the page. Gives the elements asked, by member. */
function spyOnReads() {
  const getters = [
    ...['offsetWidth', 'offsetHeight'].map((name) => [
      name,
      vi.spyOn(HTMLElement.prototype, name, 'get'),
    ]),
    ...['clientWidth', 'scrollWidth', 'scrollHeight'].map((name) => [
      name,
      vi.spyOn(Element.prototype, name, 'get'),
    ]),
    ...['getBoundingClientRect', 'querySelectorAll'].map((name) => [
      name,
      vi.spyOn(Element.prototype, name),
    ]),
  ]
  const style = vi.spyOn(window, 'getComputedStyle')
  return () => ({
    ...Object.fromEntries(getters.map(([name, spy]) => [name, [...spy.mock.contexts]])),
    getComputedStyle: style.mock.calls.map(([element]) => element),
  })
}

describe.each(adapters)('$name: an update that changes no size', (ui) => {
  async function countWork(rowCount) {
    const onRow = vi.fn()
    const data = makeData(rowCount).map((row) => ({ ...row, status: '100' }))
    const view = await mountPeople(ui, {
      width: 330,
      data,
      fillContainer: true,
      css: 'html { overflow-y: scroll }',
      initialState: { pagination: { pageIndex: 0, pageSize: rowCount } },
      parts: { body: FAST_BODIES[ui.name](onRow) },
    })
    await view.open()
    await view.paint(3)
    onRow.mockClear()
    const writes = []
    new MutationObserver((records) => writes.push(...records)).observe(view.host, {
      attributes: true,
      subtree: true,
    })
    const getReads = spyOnReads()
    view.handle.update({ data: data.with(2, { ...data[2], status: '200' }) })
    for (let i = 0; i < 3; i++) await new Promise(requestAnimationFrame)
    const reads = getReads()
    expect(view.one('[data-row="2"] [data-id=status]').textContent).toBe('200')
    return { reads, writes, rendered: [...new Set(onRow.mock.calls.flat())] }
  }

  test('renders one row, writes no style, searches nothing and reads no data row', async () => {
    const { reads, writes, rendered } = await countWork(40)
    const all = Object.values(reads).flat()
    expect([
      rendered,
      writes,
      reads.querySelectorAll,
      all.filter((it) => it.closest('[data-row]')),
    ]).toEqual([['2'], [], [], []])
    // The container's width, and the sizes of the table, its headers and the open row.
    expect(all.length).toBeGreaterThan(0)
    expect(all.length).toBeLessThanOrEqual(40)
  })
})
