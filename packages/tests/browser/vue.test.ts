import { describe, expect, test } from 'vitest'
import { computed, effectScope, h, isReactive, KeepAlive, ref, shallowRef } from 'vue'
import { baseOptions, useVueTable } from '#version'
import { defineTable, inspect } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { renderCell, renderTable } from '../harness/markup'
import { addStage, mount } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { dataColumns, makeData } from '../harness/tableF'
import { vue } from '../harness/vue'

const createTable = () =>
  useVueTable({
    ...baseOptions({ framework: 'vue' }),
    data: makeData(),
    columns: [vue.detailsToggleColumn(), ...dataColumns()],
  })

async function mountComponent(component, width = 700) {
  const { stage, host } = addStage(width)
  onCleanUp(vue.mount(component, host))
  await nextPaint()
  const change = async (source, value, nextWidth) => {
    source.value = value
    if (nextWidth) stage.style.width = `${nextWidth}px`
    await nextPaint()
  }
  return { ...inspect(host), change }
}

describe.each([
  ['a getter', false],
  ['a ref', true],
])('with data as %s', (_, dataAsRef) => {
  test('data and options are followed, and rows are not made reactive', async () => {
    const view = await mount(vue, {
      width: 700,
      setup: { dataAsRef },
      maxVisibleColumns: 5,
      getRowId: (row) => row.id,
    })
    await view.open()
    await view.update({ data: makeData().map((row) => ({ ...row, notes: 'Fresh' })) })
    expect(view.details()).toEqual([['Notes', 'Fresh']])
    await view.update({ maxVisibleColumns: 2 })
    expect(view.shown()).toEqual(['name', 'status'])
    const [row] = view.table.getRowModel().rows
    expect([row, row.original, ...row.getDetailsCells()].some(isReactive)).toBe(false)
  })
})

test('a container under v-if is observed each time it appears', async () => {
  const isShown = ref(false)
  const handle = defineTable(vue, {
    render: (table, ref) => (isShown.value ? h('div', { ref }, renderTable(vue, table)) : null),
  })
  const view = await mountComponent(handle.component)
  await view.change(isShown, true)
  expect(view.shown().length).toBe(4)
  await view.change(isShown, false, 550)
  await view.change(isShown, true)
  expect(view.shown().length).toBe(3)
})

test('a table in KeepAlive keeps its open rows, and fits the width it returns to', async () => {
  const { component } = defineTable(vue)
  const current = shallowRef(component)
  const view = await mountComponent({ render: () => h(KeepAlive, () => h(current.value)) })
  view.toggles()[0].click()
  await view.change(current, { render: () => 'Elsewhere' }, 550)
  await view.change(current, component)
  expect([view.shown().length, view.openRows()]).toEqual([3, ['0']])
})

test('a child can fit the table of its parent, with a component as the container', async () => {
  const Box = {
    render() {
      return h('section', this.$slots.default())
    },
  }
  const Child = {
    props: ['table'],
    setup({ table }) {
      const { containerRef } = vue.useResponsiveCollapse(table)
      return () => h(Box, { ref: containerRef }, () => renderTable(vue, table))
    },
  }
  const view = await mountComponent(
    {
      setup() {
        const table = createTable()
        return () => [h('output', table.getCollapsedLeafColumns().length), h(Child, { table })]
      },
    },
    550,
  )
  expect([view.one('output').textContent, view.shown().length]).toEqual(['2', 3])
})

test('observing ends with the scope', async () => {
  const { host } = addStage(550)
  const scope = effectScope()
  const table = scope.run(() => {
    const created = createTable()
    vue.useResponsiveCollapse(created).containerRef.value = host
    return created
  })
  await nextPaint()
  expect([table.getCollapsedLeafColumns().length, host.dataset.collapse]).toEqual([2, 'some'])
  scope.stop()
  expect([host.dataset.collapse, host.style.cssText]).toEqual([undefined, ''])
})

test("rows as components follow the columns, and only an opened row's cells render", async () => {
  const rendered = new Set()
  const Row = {
    props: ['row'],
    setup(props) {
      const cells = computed(() => props.row.getVisibleCells())
      return () => [
        h(
          'tr',
          { 'data-row': '' },
          cells.value.map((cell) => renderCell(vue, cell)),
        ),
        h(vue.DetailsRow, { row: props.row }),
      ]
    },
  }
  const body = (table) =>
    h(
      'tbody',
      table.getRowModel().rows.map((row) => h(Row, { key: row.id, row })),
    )
  const view = await mount(vue, {
    parts: { body },
    defaultColumn: { cell: ({ row }) => void rendered.add(row.id) },
  })
  await view.resize(700)
  rendered.clear()
  await view.open(1)
  expect([view.shown().length, [...rendered]]).toEqual([4, ['1']])
})
