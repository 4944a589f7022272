// What a binding to a host is built from.
import * as core from '@responsive-collapse/core'
import { createElement, useRef, useState } from 'react'
import { expect, test } from 'vitest'
import { h, onMounted, shallowRef } from 'vue'
import { baseOptions, useReactTable, useVueTable, version } from '#version'
import { inspect } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { renderTable } from '../harness/markup'
import { addStage } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { react } from '../harness/react'
import { dataColumns, makeData } from '../harness/tableF'
import { vue } from '../harness/vue'

const optionsFor = (ui, framework) => ({
  ...baseOptions({ framework }),
  data: makeData(),
  columns: [ui.detailsToggleColumn(), ...dataColumns()],
})

async function expectFitted(ui, component) {
  const { stage, host } = addStage(700)
  onCleanUp(ui.mount(component, host))
  const counts = []
  for (const width of [700, 550]) {
    stage.style.width = `${width}px`
    await nextPaint()
    counts.push(inspect(host).shown().length)
  }
  expect(counts).toEqual([4, 3])
  return inspect(host)
}

test('React fits a container whose ref the host owns', () =>
  expectFitted(react, function Host() {
    const container = useRef(null)
    const table = useReactTable(useState(() => optionsFor(react))[0])
    react.useResponsiveCollapse(table, { container })
    return createElement('div', { ref: container }, renderTable(react, table))
  }))

test('Vue fits a table and a container that arrive once the host has mounted', () => {
  const table = shallowRef()
  const Host = {
    setup() {
      const own = useVueTable(optionsFor(vue, 'vue'))
      onMounted(() => (table.value = own))
      return () => h('div', renderTable(vue, own))
    },
  }
  return expectFitted(vue, {
    setup() {
      const container = shallowRef()
      vue.useResponsiveCollapse(table, { container })
      return () => h(Host, { ref: container })
    },
  })
})

test.each([false, true])(
  "Vue's DetailsRow has its parent's scope and an element, with stripes: %s",
  async (isStriped) => {
    const details = shallowRef()
    const view = await expectFitted(vue, {
      __scopeId: 'data-v-app1',
      setup() {
        const table = useVueTable({
          ...optionsFor(vue, 'vue'),
          initialState: { detailsExpanded: { 1: true } },
        })
        const { containerRef } = vue.useResponsiveCollapse(table)
        const parts = {
          details: (row) =>
            h(vue.DetailsRow, {
              key: `d${row.id}`,
              row,
              ref: row.index === 1 ? details : undefined,
            }),
        }
        const stripes = isStriped && h('style', 'tr:nth-child(odd) { background: #eee }')
        return () => h('div', { ref: containerRef }, [stripes, renderTable(vue, table, parts)])
      },
    })
    const row = view.one('[data-details-row]')
    expect([
      row.matches('[data-v-app1]'),
      row.firstChild.matches('[data-v-app1]'),
      details.value.$el,
      row.nextElementSibling.hidden,
    ]).toEqual([true, true, row, isStriped])
  },
)

// Only the v8 entries have it.
if (version === 8) {
  test("createResponsiveCollapse gives default options, which the table's own outrank", async () => {
    const _features = [
      core.createResponsiveCollapse({ detailsMode: 'always', maxVisibleColumns: 1 }),
    ]
    const view = await expectFitted(react, function Host() {
      const table = useReactTable(
        useState(() => ({ ...optionsFor(react), _features, maxVisibleColumns: 5 }))[0],
      )
      const { containerRef } = react.useResponsiveCollapse(table)
      return createElement('div', { ref: containerRef }, renderTable(react, table))
    })
    expect(view.openRows().length).toBe(3)
  })
}
