// Libraries that move a row's element during a drag, and tell the app only on the drop.
import { DragDropProvider } from '@dnd-kit/react'
import { useSortable } from '@dnd-kit/react/sortable'
import { arrayMove } from '@dnd-kit/sortable'
import { createElement as h, Fragment } from 'react'
import Sortable from 'sortablejs'
import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { renderCell, renderRow, renderTable } from '../harness/markup'
import { mouse } from '../harness/mouse'
import { mountPeople } from '../harness/people'
import { react } from '../harness/react'

const OPTIONS = {
  width: 360,
  css: 'main { user-select: none; -webkit-user-select: none }',
  mayScroll: true,
  getRowId: (record) => record.id,
  initialState: { detailsExpanded: { r0: true, r2: true } },
}

/** For all details in sight: their record, and that of the row above them. */
const readPairs = (view) =>
  view
    .all('[data-details-row]')
    .filter((details) => getComputedStyle(details).visibility === 'visible')
    .map((details) => [
      details.querySelector('[data-details-panel]').dataset.detailsPanel,
      details.previousElementSibling?.dataset.row,
    ])

const readOrder = (view) => view.all('[data-row]').map((row) => row.dataset.row)

/** Drags the first row to the foot of the fourth, and looks at every step of the way. */
async function dragDown(view) {
  const from = view.one('[data-row=r0] [data-id=name]').getBoundingClientRect()
  const to = view.one('[data-row=r3]').getBoundingClientRect()
  const strays = []
  await mouse.hover(view.one('[data-row=r0] [data-id=name]'))
  await mouse.down()
  for (let step = 1; step <= 8; step++) {
    await mouse.moveTo(from.x + 20, from.y + ((to.bottom - 4 - from.y) * step) / 8)
    await view.paint(4)
    strays.push(...readPairs(view).filter(([own, above]) => own !== above))
  }
  await expect.poll(() => readOrder(view)[0]).toBe('r1')
  await mouse.up()
  return strays
}

const expectAttached = (view) =>
  expect
    .poll(() => readPairs(view).sort(), { timeout: 3000 })
    .toEqual([
      ['r0', 'r0'],
      ['r2', 'r2'],
    ])

test('with @dnd-kit/react, details are never under another record', async () => {
  function Row({ row, index }) {
    const { ref } = useSortable({ id: row.id, index })
    const cells = row.getVisibleCells().map((cell) => renderCell(react, cell))
    return h(
      Fragment,
      null,
      h('tr', { ref, 'data-row': row.id }, cells),
      h(react.DetailsRow, { row }),
    )
  }
  const body = (table) =>
    h(
      'tbody',
      null,
      table.getRowModel().rows.map((row, index) => h(Row, { key: row.id, row, index })),
    )
  function render(table, ref) {
    const onDragEnd = ({ operation: { source } }) =>
      view.handle.update({ data: arrayMove(table.options.data, source.initialIndex, source.index) })
    return h(
      DragDropProvider,
      { onDragEnd },
      h('div', { ref }, renderTable(react, table, { body })),
    )
  }
  const view = await mountPeople(react, { ...OPTIONS, render })
  expect(await dragDown(view)).toEqual([])
  await expectAttached(view)
  expect(readOrder(view)[0]).toBe('r1')
})

describe.each(adapters)('$name: SortableJS counts records and not details', (ui) => {
  const perRecord = (table) =>
    table.getRowModel().rows.map((row) => ui.h('tbody', { key: row.id }, renderRow(ui, row)))

  test.each([
    ['a selector for data rows', 'tbody', '[data-row]', {}],
    ['a tbody for each record', 'table', 'tbody', { body: perRecord }],
  ])('with %s', async (_, list, draggable, parts) => {
    const view = await mountPeople(ui, { ...OPTIONS, parts })
    const moves = []
    const sortable = Sortable.create(view.one(list), {
      draggable,
      forceFallback: true,
      fallbackOnBody: true,
      onEnd({ item, from, oldIndex, oldDraggableIndex, newDraggableIndex }) {
        moves.push([oldDraggableIndex, newDraggableIndex, readOrder(view).indexOf('r0')])
        // The framework must find its elements where it left them.
        item.remove()
        from.insertBefore(item, from.children[oldIndex] ?? null)
        const data = arrayMove(view.table.options.data, oldDraggableIndex, newDraggableIndex)
        view.handle.update({ data })
      },
    })
    onCleanUp(() => sortable.destroy())
    expect(await dragDown(view)).toEqual([])
    await expectAttached(view)
    const place = readOrder(view).indexOf('r0')
    expect([moves, place > 0]).toEqual([[[0, place, place]], true])
  })
})
