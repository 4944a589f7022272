import { describe, expect, test, vi } from 'vitest'
import { shallowRef } from 'vue'
import { adapters } from '../harness/defineTable'
import { onCleanUp, problems } from '../harness/lifecycle'
import { renderCell, renderTable } from '../harness/markup'
import { mount as mountInPage } from '../harness/mountInPage'
import { nextPaint } from '../harness/nextPaint'
import { box } from '../harness/people'
import { collapsedIds, dataColumns, IDS, makeData } from '../harness/tableF'

describe.each(adapters)('$name: useContainerWidth', (ui) => {
  const mount = (options) =>
    mountInPage(ui, { setup: { useHook: ui.useContainerWidth }, ...options })

  /** The number of columns in the first frame that is painted at a width. */
  async function countAt(view, width) {
    view.stage.style.width = `${width}px`
    return nextPaint(() => view.shown().length)
  }

  test("paints the right columns in every frame, with no error for anyone's ResizeObserver", async () => {
    const view = await mount({ width: 700 })
    const bystander = new ResizeObserver(() => {})
    for (const each of [document.body, view.stage, view.one('[data-container]')])
      bystander.observe(each)
    onCleanUp(() => bystander.disconnect())
    await view.open()
    const counts = []
    for (const width of [900, 790, 610, 490, 280, 310, 510, 630, 900])
      counts.push(await countAt(view, width))
    expect(counts).toEqual([5, 4, 3, 2, 1, 2, 3, 4, 5])
    await view.paint()
    expect(view.stage.offsetHeight).toBe(view.one('table').offsetHeight)
  })

  test.each([undefined, 300, 1200])(
    'has the right columns in its first frame, with an initialContainerWidth of %s',
    async (initialContainerWidth) => {
      const onCollapsedColumnsChange = vi.fn()
      const first = nextPaint(() => document.querySelector('[data-row]').children.length)
      await mount({ width: 700, initialContainerWidth, onCollapsedColumnsChange })
      expect([await first, onCollapsedColumnsChange.mock.calls]).toEqual([5, [[['notes']]]])
    },
  )

  test('never mounts a collapsed cell when initialContainerWidth is right', async () => {
    const cell = vi.fn(() => 'note')
    await mount({
      width: 400,
      initialContainerWidth: 390,
      columns: dataColumns({ notes: { cell } }),
    })
    expect(cell).not.toHaveBeenCalled()
  })

  test('takes the content box, to a fraction of a pixel, whatever transforms it', async () => {
    const view = await mount({
      width: 820,
      css: '[data-container] { padding: 0 7px; border: 3px solid }',
    })
    const counts = [view.shown().length, await countAt(view, 819.6)]
    view.stage.style.transform = 'scale(0.5)'
    expect([...counts, await countAt(view, 821)]).toEqual([5, 4, 5])
  })

  test('takes size where a column has no responsiveWidth', async () => {
    const columns = dataColumns({ notes: { responsiveWidth: undefined, size: 320 } })
    const view = await mount({ columns })
    expect([view.shown().length, await countAt(view, 899)]).toEqual([5, 4])
  })

  test('renders and writes nothing on resizes that change no column', async () => {
    const view = await mount({ width: 700 })
    const { renders } = view.handle
    const onMutation = vi.fn()
    new MutationObserver(onMutation).observe(view.host, {
      subtree: true,
      childList: true,
      attributes: true,
    })
    for (const width of [650, 799, 620.5, 701]) await view.resize(width)
    expect([view.handle.renders, onMutation.mock.calls]).toEqual([renders, []])
  })

  test('reports each change once, whether a width or the user has caused it', async () => {
    const onCollapsedColumnsChange = vi.fn()
    const view = await mount({ onCollapsedColumnsChange })
    await view.resize(700)
    await view.update({ data: makeData(5) })
    expect(view.one('[data-container]').dataset.collapse).toBe('some')
    await view.step(() => view.table.getColumn('email').toggleVisibility(false))
    expect(onCollapsedColumnsChange.mock.calls).toEqual([[['notes']], [[]]])
    expect(view.one('[data-container]').dataset.collapse).toBe('none')
  })

  test('follows the width through a hidden tab', async () => {
    const view = await mount({
      width: 700,
      html: '<section hidden><div data-mount></div></section>',
    })
    await view.step(() => (view.stage.firstChild.hidden = false))
    expect(collapsedIds(view.table)).toEqual(['notes'])
    await view.step(() => (view.stage.firstChild.hidden = true))
    await view.resize(550)
    expect(collapsedIds(view.table)).toEqual(['notes'])
    await view.step(() => (view.stage.firstChild.hidden = false))
    expect(collapsedIds(view.table)).toEqual(['city', 'notes'])
  })

  test.each([
    [
      'a growing flex item',
      '<div style="display:flex"><div data-mount style="flex:1"></div></div>',
    ],
    ['a flex item that does not grow', '<div style="display:flex"><div data-mount></div></div>'],
    ['an inline block', '<div data-mount style="display:inline-block"></div>'],
  ])('shrinks and grows again in %s', async (_, html) => {
    const view = await mount({ html, css: 'td { white-space: nowrap }' })
    const counts = [view.shown().length, await countAt(view, 400), await countAt(view, 900)]
    expect(counts).toEqual([5, 2, 5])
  })

  test('leaves the display of a container alone in a panel that opens from no width', async () => {
    const view = await mount({ width: 0, initialContainerWidth: 700, mayScroll: true })
    expect([await countAt(view, 550), view.one('[data-container]').style.display]).toEqual([3, ''])
  })

  test('comes to rest where a column that returns takes away the room for itself', async () => {
    // As a scrollbar does, when that column makes the page taller than the window.
    const css = '[data-mount]:has(th[data-id=notes]) { padding-right: 15px }'
    const view = await mount({ width: 700, css })
    await view.resize(805)
    const { renders } = view.handle
    await view.paint(4)
    expect([view.shown().length, view.handle.renders]).toEqual([4, renders])
    expect(await countAt(view, 815)).toBe(5)
  })

  test('scrolls only while what must stay is too wide, and says so', async () => {
    const columns = dataColumns({ name: { responsiveWidth: 330, cell: () => box(ui, 300) } })
    columns.push({ id: 'menu', collapse: 'never', responsiveWidth: 40 })
    const view = await mount({ columns, toggle: false, mayScroll: true })
    const container = view.one('[data-container]')
    const read = () => [
      view.stage.scrollWidth,
      getComputedStyle(container).overflowX,
      'scrollable' in container.dataset,
    ]
    view.stage.style.width = '200px'
    expect(await nextPaint(read)).toEqual([200, 'auto', true])
    await view.resize(500)
    expect(read()).toEqual([500, 'visible', false])
    expect(problems.splice(0)).toEqual([
      expect.stringMatching(/columns that stay.*useResponsiveCollapse/),
    ])
  })

  test('does not scroll for a hidden tooltip that sticks out of a table that fits', async () => {
    const style = { position: 'absolute', visibility: 'hidden', left: 0, width: '900px' }
    const cell = () => ui.h('div', { style: { position: 'relative' } }, ui.h('p', { style }, 'Tip'))
    const view = await mount({
      width: 400,
      columns: dataColumns({ status: { cell } }),
      mayScroll: true,
    })
    const container = view.one('[data-container]')
    expect([
      container.scrollWidth > container.clientWidth,
      getComputedStyle(container).overflowX,
      'scrollable' in container.dataset,
    ]).toEqual([true, 'visible', false])
  })

  test('scrolls for rows that are wider than declared, and names their column once', async () => {
    const view = await mount({ width: 400, mayScroll: true })
    await view.update({ data: [{ ...makeData()[0], status: 'w'.repeat(50) }] })
    expect([view.shown(), view.stage.scrollWidth]).toEqual([['name', 'status'], 400])
    await view.resize(410)
    expect(problems.splice(0)).toEqual([
      expect.stringMatching(/"status" is wider.*useResponsiveCollapse/),
    ])
  })

  test('warns of a field in a column that can collapse, in the grid or in details', async () => {
    const cell = () => ui.h('input', { size: 4 })
    const columns = dataColumns({
      name: { cell },
      status: { cell, enableRemount: true },
      email: { cell },
      notes: { cell },
    })
    const view = await mount({ width: 700, initialContainerWidth: 700, columns })
    expect(problems.splice(0)).toEqual([
      expect.stringMatching(/"email" holds a field.*useResponsiveCollapse/),
    ])
    await view.open()
    expect(problems.splice(0)).toEqual([expect.stringContaining('"notes" holds a field')])
  })

  test('serves the rows for headers and footers, folded cells and labels', async () => {
    const columns = dataColumns({
      email: { collapseInto: 'name' },
      city: { header: () => ui.h('b', null, 'Town'), detailsLabel: 'Home', footer: () => 'Three' },
    })
    const renderRow = (row) => [
      ui.h(
        'tr',
        { key: row.id, 'data-row': row.id },
        row
          .getVisibleCells()
          .map((cell) =>
            cell.column.id === 'name'
              ? ui.h('td', { key: cell.id, 'data-id': 'name' }, ui.h(ui.FoldedCells, { cell }))
              : renderCell(ui, cell),
          ),
      ),
      ui.h(ui.DetailsRow, { key: `${row.id} details`, row }),
    ]
    const parts = {
      body: (table) =>
        ui.h(
          'tbody',
          null,
          ui.h(ui.DetailsHeaderRow, { key: 'headers', table }),
          table.getRowModel().rows.flatMap(renderRow),
        ),
      foot: (table) => ui.h('tfoot', null, ui.h(ui.DetailsFooterRow, { table })),
    }
    const view = await mount({ columns, parts })
    await view.resize(400)
    await view.open()
    expect(view.details()).toEqual([
      ['Home', 'Oslo'],
      ['Notes', 'Note 0'],
    ])
    expect(view.one('td[data-id=name]').textContent).toContain('alpha@example.com')
    expect(view.one('[data-details-footer=city]').textContent).toContain('Three')
    await view.step(() => view.one('[data-details-summary]').click())
    expect(view.one('[data-details-header=city]').checkVisibility()).toBe(true)
  })

  test('stacks rows below a width', async () => {
    const view = await mount({ stackBelow: 400 })
    await view.resize(380)
    expect([view.one('[data-container]').dataset.collapse, view.openRows().length]).toEqual([
      'stacked',
      3,
    ])
  })

  test('takes a container that a host owns', async () => {
    const container = ui.name === 'React' ? { current: null } : shallowRef(null)
    const view = await mount({
      width: 550,
      setup: { useHook: (table) => ui.useContainerWidth(table, { container }) },
      render: (table) => ui.h('div', { ref: container }, renderTable(ui, table)),
    })
    expect([view.shown().length, await countAt(view, 700)]).toEqual([3, 4])
  })

  test('leaves the container as it was while the feature is off, on paper and at the end', async () => {
    const view = await mount({ width: 700, enableResponsiveCollapse: true })
    const container = view.one('[data-container]')
    await view.update({ enableResponsiveCollapse: false })
    expect([view.shown(), container.style.cssText]).toEqual([IDS, ''])
    await view.resize(550)
    await view.update({ enableResponsiveCollapse: true })
    expect(view.shown().length).toBe(3)

    dispatchEvent(new Event('beforeprint'))
    expect(container.style.cssText).toBe('')
    await view.step(() => dispatchEvent(new Event('afterprint')))
    expect(container.style.contain).toBe('inline-size')

    view.unmount()
    await nextPaint()
    expect([container.style.cssText, { ...container.dataset }]).toEqual(['', { container: '' }])
  })

  test("gives back the container's own styles, and keeps those that the app writes meanwhile", async () => {
    const style = { maxHeight: '500px', overflow: 'auto' }
    const view = await mount({
      render: (table, ref) => ui.h('div', { ref, style }, renderTable(ui, table)),
    })
    const container = view.host.firstChild
    await countAt(view, 700)
    container.style.minHeight = '20px'
    await view.paint()
    const { minHeight, maxHeight, overflow } = container.style
    expect({ minHeight, maxHeight, overflow }).toEqual({ ...style, minHeight: '20px' })
  })
})
