import { describe, expect, test } from 'vitest'
import stylesheet from '../../core/styles/styles.css?raw'
import { adapters } from '../harness/defineTable'
import { mount } from '../harness/mountInPage'
import { dataColumns } from '../harness/tableF'

describe.each(adapters)('$name: the stylesheet', (ui) => {
  const mountOpen = ({ css = '', ...options }) =>
    mount(ui, {
      width: 400,
      css: css + stylesheet,
      initialState: { detailsExpanded: true },
      ...options,
    })
  const styleOf = (view, selector) => getComputedStyle(view.one(selector))

  test('is themed by custom properties, and gives way to any rule of the page', async () => {
    const css = `
      main { --rc-accent: rgb(1, 2, 3); --rc-details-background: rgb(4, 5, 6); --rc-toggle-size: 30px }
      :where(dt) { color: rgb(7, 8, 9) }`
    const view = await mountOpen({ css })
    const { color, width } = styleOf(view, 'button')
    expect([
      color,
      width,
      styleOf(view, '[data-details-row] > td').backgroundColor,
      styleOf(view, 'dt').color,
    ]).toEqual(['rgb(1, 2, 3)', '30px', 'rgb(4, 5, 6)', 'rgb(7, 8, 9)'])
  })

  test('puts labels at the start in right-to-left text', async () => {
    const view = await mountOpen({ css: 'main { direction: rtl }' })
    const [label, value] = ['dt', 'dd'].map((selector) =>
      view.one(selector).getBoundingClientRect(),
    )
    expect(label.left).toBeGreaterThanOrEqual(value.right)
  })

  test('shades the edge of a table that scrolls, and only then', async () => {
    const name = { cell: () => ui.h('div', { style: { width: '300px' } }) }
    const view = await mountOpen({ columns: dataColumns({ name }), width: 200, mayScroll: true })
    expect(styleOf(view, '[data-container]').boxShadow).toContain('-12px')
    await view.resize(900)
    expect(styleOf(view, '[data-container]').boxShadow).toBe('none')
  })
})
