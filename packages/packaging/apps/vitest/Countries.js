// One table in React and in Vue. A test passes `containerWidth`, and the app leaves it out.
import * as reactCollapse from '@responsive-collapse/react'
import * as vueCollapse from '@responsive-collapse/vue'
import { getCoreRowModel, useReactTable } from '@tanstack/react-table'
import { useVueTable } from '@tanstack/vue-table'
import { createElement } from 'react'
import { h as createVNode } from 'vue'

const data = [{ name: 'Peru', capital: 'Lima' }]
const columns = [{ accessorKey: 'name' }, { accessorKey: 'capital' }]

const getOptions = ({ ResponsiveCollapse }, containerWidth) => ({
  _features: [ResponsiveCollapse],
  data,
  columns,
  getCoreRowModel: getCoreRowModel(),
  containerWidth,
})

function renderTable(h, { DetailsRow, DetailsToggle }, table, containerRef) {
  const rows = table.getRowModel().rows.flatMap((row) => [
    h(
      'tr',
      { key: row.id },
      row
        .getVisibleCells()
        .map((cell, i) =>
          h('td', { key: cell.id }, [
            i === 0 && h(DetailsToggle, { key: 'toggle', row }),
            cell.getValue(),
          ]),
        ),
    ),
    h(DetailsRow, { key: `${row.id} details`, row }),
  ])
  return h('div', { ref: containerRef }, h('table', null, h('tbody', null, rows)))
}

export function ReactCountries({ containerWidth, hook }) {
  const table = useReactTable(getOptions(reactCollapse, containerWidth))
  const { containerRef } = reactCollapse[hook](table)
  return renderTable(createElement, reactCollapse, table, containerRef)
}

export const VueCountries = {
  props: ['containerWidth', 'hook'],
  setup({ containerWidth, hook }) {
    const table = useVueTable(getOptions(vueCollapse, containerWidth))
    const { containerRef } = vueCollapse[hook](table)
    return () => renderTable(createVNode, vueCollapse, table, containerRef)
  },
}
