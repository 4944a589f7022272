// Rows and columns that a virtualizer or a drag moves, with the real libraries.
import { DndContext, MouseSensor, useSensor, useSensors } from '@dnd-kit/core'
import {
  arrayMove,
  horizontalListSortingStrategy,
  SortableContext,
  useSortable,
  verticalListSortingStrategy,
} from '@dnd-kit/sortable'
import { useVirtualizer } from '@tanstack/react-virtual'
import { createElement as h, Fragment, useState } from 'react'
import { describe, expect, test } from 'vitest'
import { problems } from '../harness/lifecycle'
import { renderCell, renderHeaders, renderTable } from '../harness/markup'
import { mouse } from '../harness/mouse'
import { mountPeople } from '../harness/people'
import { react } from '../harness/react'
import { makeData } from '../harness/tableF'

const rectOf = (element) => element.getBoundingClientRect()
const renderCells = (row) => row.getVisibleCells().map((cell) => renderCell(react, cell))

describe.each(['a row', 'a tbody'])(
  'virtual rows in a display: grid table, where the item is %s',
  (item) => {
    const css = `
    [data-container] { height: 300px; overflow: auto; position: relative } ::-webkit-scrollbar { width: 15px }
    table, thead { display: grid } thead { position: sticky; top: 0; z-index: 1; background: #fff }
    thead tr, [data-row] { display: flex; width: 100% }
    [data-id] { display: flex; box-sizing: border-box; width: 160px; overflow: hidden } [data-id=detailsToggle] { width: 40px }`

    function Body({ table, scroller }) {
      const { rows } = table.getRowModel()
      const virtualizer = useVirtualizer({
        count: rows.length,
        estimateSize: () => 30,
        getScrollElement: () => scroller,
        overscan: 3,
      })
      const items = virtualizer.getVirtualItems().map(({ index, start }) => {
        const row = rows[index]
        const placed = {
          'data-index': index,
          ref: virtualizer.measureElement,
          style: {
            position: 'absolute',
            width: '100%',
            transform: `translateY(${start}px)`,
            ...(item === 'a tbody' && { display: 'grid' }),
          },
        }
        return h(
          item === 'a row' ? Fragment : 'tbody',
          { key: row.id, ...(item === 'a tbody' && placed) },
          h('tr', { 'data-row': row.id, ...(item === 'a row' && placed) }, renderCells(row)),
          h(react.DetailsRow, { row }),
        )
      })
      const spacer = { display: 'grid', position: 'relative', height: virtualizer.getTotalSize() }
      return item === 'a row'
        ? h('tbody', { style: spacer }, items)
        : [h('tbody', { key: 'spacer', style: spacer }), ...items]
    }

    function Table({ table, containerRef }) {
      const [scroller, setScroller] = useState(null)
      const ref = (element) => (containerRef(element), void (element && setScroller(element)))
      return h(
        'div',
        { ref, 'data-container': '' },
        renderTable(react, table, { body: () => h(Body, { table, scroller }) }),
      )
    }

    // A known failure: where scrollbars take room, Firefox reports a ResizeObserver loop as a column leaves.
    const fails = navigator.userAgent.includes('Firefox')
    test(
      'details show between the rows, through a sweep and a scroll, with no overflow',
      { fails },
      async () => {
        const view = await mountPeople(react, {
          width: 400,
          css: css + (item === 'a tbody' ? 'table > tbody[data-index] { top: 24px }' : ''),
          data: makeData(500),
          initialState: { pagination: { pageIndex: 0, pageSize: 500 } },
          render: (table, containerRef) => h(Table, { table, containerRef }),
        })
        await view.paint(3)
        const expectBetween = (id) => {
          const [above, panel, below] = [
            `[data-row="${id}"] td`,
            `[data-details-panel="${id}"]`,
            `[data-row="${id + 1}"]`,
          ].map((it) => rectOf(view.one(it)))
          expect([
            panel.top >= above.bottom - 1,
            panel.bottom <= below.top + 1,
            panel.height > 15,
            panel.width > 250,
          ]).toEqual([true, true, true, true])
        }
        await view.open(3)
        await view.open(1)
        await view.paint()
        const counts = []
        for (const width of [660, 650, 540, 530, 380, 370, 320, 530, 650]) {
          await view.resize(width)
          await view.paint()
          counts.push(view.shown().length)
          if (width < 655) [1, 3].forEach(expectBetween)
        }
        expect(counts).toEqual([4, 3, 3, 2, 2, 1, 1, 2, 3])

        for (const top of [4000, 0])
          await view.step(() => view.one('[data-container]').scrollTo(0, top))
        await view.paint(3)
        expectBetween(3)
        await view.open(3)
        await view.paint()
        expect(
          Math.abs(
            rectOf(view.one('[data-row="4"]')).top - rectOf(view.one('[data-row="3"] td')).bottom,
          ),
        ).toBeLessThan(1.5)
        expect(problems.splice(0)).toEqual([])
      },
    )
  },
)

describe('dnd-kit', () => {
  function Sortable({ as, id, children, ...rest }) {
    const { listeners, setNodeRef, transform } = useSortable({ id })
    const style = {
      transform: transform ? `translate(${transform.x}px, ${transform.y}px)` : undefined,
    }
    return h(as, { ...rest, ...listeners, ref: setNodeRef, style }, children)
  }
  function Drag({ items, strategy, onMove, children }) {
    const sensors = useSensors(useSensor(MouseSensor, { activationConstraint: { distance: 3 } }))
    const onDragEnd = ({ active, over }) => onMove(items.indexOf(active.id), items.indexOf(over.id))
    return h(DndContext, { sensors, onDragEnd }, h(SortableContext, { items, strategy }, children))
  }
  async function drag(view, from, to, onTheWay = () => {}) {
    const target = rectOf(to)
    await mouse.hover(from)
    await mouse.down()
    for (const offset of [8, 4, 0]) {
      await mouse.moveTo(
        target.x + target.width / 2 - offset,
        target.y + target.height / 2 - offset,
      )
      await view.paint()
    }
    onTheWay()
    await mouse.up()
    await view.paint(4)
  }
  const css = 'main { user-select: none; -webkit-user-select: none }'

  test('a dragged column takes its new place, and the toggle keeps its own', async () => {
    const items = ['name', 'status', 'email', 'city']
    const head = (table) =>
      h(
        'thead',
        null,
        h(
          'tr',
          null,
          table
            .getHeaderGroups()[0]
            .headers.map((header) =>
              h(
                Sortable,
                { as: 'th', key: header.id, id: header.id, 'data-id': header.id },
                react.flex(header.column.columnDef.header, header.getContext()),
              ),
            ),
        ),
      )
    const render = (table, ref) =>
      h(
        Drag,
        {
          items,
          strategy: horizontalListSortingStrategy,
          onMove: (from, to) => table.setColumnOrder(arrayMove(items, from, to)),
        },
        h('div', { ref }, renderTable(react, table, { head })),
      )
    const view = await mountPeople(react, { width: 360, css, render })
    await view.open()
    await drag(view, view.one('th[data-id=status]'), view.one('th[data-id=name]'))
    expect([view.all('th').map((cell) => cell.dataset.id), view.shown(), view.details()]).toEqual([
      ['detailsToggle', 'status', 'name', 'email'],
      ['status', 'name', 'email'],
      [['City', 'Oslo']],
    ])
  })

  test('a dragged row takes its details along, on the way too', async () => {
    const body = (table) =>
      h(
        'tbody',
        null,
        table
          .getRowModel()
          .rows.map((row) =>
            h(
              Fragment,
              { key: row.id },
              h(Sortable, { as: 'tr', id: row.id, 'data-row': row.id }, renderCells(row)),
              h(react.DetailsRow, { row }),
            ),
          ),
      )
    const render = (table, ref) => {
      const { data } = table.options
      const onMove = (from, to) => view.handle.update({ data: arrayMove(data, from, to) })
      return h(
        Drag,
        { items: data.map(({ id }) => id), strategy: verticalListSortingStrategy, onMove },
        h(
          'div',
          { ref },
          renderTable(react, table, {
            body,
            head: () => h('thead', null, renderHeaders(react, table.getHeaderGroups())),
          }),
        ),
      )
    }
    const view = await mountPeople(react, {
      width: 360,
      css,
      render,
      mayScroll: true,
      getRowId: (row) => row.id,
    })
    await view.open()
    const expectAttached = () =>
      expect(
        Math.abs(
          rectOf(view.one('[data-details-row]')).top - rectOf(view.one('[data-row=r0]')).bottom,
        ),
      ).toBeLessThan(1)
    await drag(
      view,
      view.one('[data-row=r0] [data-id=name]'),
      view.one('[data-row=r3] [data-id=name]'),
      expectAttached,
    )
    expect(
      view
        .all('[data-row]')
        .map((row) => row.dataset.row)
        .indexOf('r0'),
    ).toBe(3)
    expectAttached()
  })
})
