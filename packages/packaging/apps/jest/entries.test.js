// Jest 27, which Create React App has, does not read a package's `exports`.
const { getCoreRowModel, useReactTable } = require('@tanstack/react-table')
const { createElement } = require('react')
const { flushSync } = require('react-dom')
const { createRoot } = require('react-dom/client')

describe.each([
  ['@responsive-collapse/core', '@responsive-collapse/react', '@responsive-collapse/vue'],
  ['responsive-collapse', 'responsive-collapse/react', 'responsive-collapse/vue'],
])('%s', (core, react, vue) => {
  test('loads', () => {
    for (const name of [core, react, vue]) {
      expect(require(name).ResponsiveCollapse).toBeDefined()
      expect(require.resolve(`${name}/v9`)).toMatch(/v9\.cjs$/)
    }
    expect(require.resolve(`${core}/styles.css`)).toMatch(/dist.*styles\.css$/)
  })

  test('collapses a column, given containerWidth', () => {
    const { ResponsiveCollapse, useResponsiveCollapse } = require(react)
    const options = {
      _features: [ResponsiveCollapse],
      data: [{ name: 'Peru', capital: 'Lima' }],
      columns: [{ accessorKey: 'name' }, { accessorKey: 'capital' }],
      getCoreRowModel: getCoreRowModel(),
      containerWidth: 250,
    }
    function Columns() {
      const table = useReactTable(options)
      const { containerRef } = useResponsiveCollapse(table)
      return createElement(
        'div',
        { ref: containerRef },
        table
          .getVisibleLeafColumns()
          .map(({ id }) => id)
          .join(),
      )
    }
    const host = document.createElement('div')
    const root = createRoot(host)
    flushSync(() => root.render(createElement(Columns)))
    expect(host.textContent).toBe('name')
    root.unmount()
  })
})
