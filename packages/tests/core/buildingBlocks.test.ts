import {
  createDetailsToggleColumn,
  detailsStyles,
  getCollapseStyles,
  getDetailsEntries,
  getDetailsRenderer,
  getDetailsState,
  getDetailsToggleHeader,
  getNativeToggleProps,
} from '@responsive-collapse/core'
import { fileURLToPath } from 'node:url'
import { build } from 'vite'
import { describe, expect, test, vi } from 'vitest'
import { createTable, version } from '#version'
import { adapters, defineTable } from '../harness/defineTable'
import { renderTable } from '../harness/markup'
import { dataColumns, IDS, ids, makeData } from '../harness/tableF'

const toggleCell = () => '+'
const create = (options = {}, changes = {}) =>
  createTable({
    data: makeData(),
    columns: [createDetailsToggleColumn({ cell: toggleCell }), ...dataColumns(changes)],
    ...options,
  })
const firstRow = (table) => table.getRowModel().rows[0]
const labels = (entries) => entries.map(({ label }) => label)

describe('createDetailsToggleColumn', () => {
  test('is in the grid only while there are details', () => {
    expect(ids(create({ containerWidth: 900 }).getVisibleLeafColumns())).toEqual(IDS)
    expect(ids(create({ containerWidth: 400 }).getVisibleLeafColumns())).toEqual([
      'detailsToggle',
      'name',
      'status',
    ])
  })

  test("has a header in the table's own words", () => {
    const table = create({ detailsStrings: { toggleHeader: 'Mehr' } })
    expect(table.getColumn('detailsToggle').columnDef.header({ table })).toBe('Mehr')
    expect(getDetailsToggleHeader(create())).toBe('Details')
  })

  test("gives a group's row the same toggle, and takes overrides", () => {
    expect(createDetailsToggleColumn({ cell: toggleCell, id: 'more', size: 56 })).toMatchObject({
      id: 'more',
      size: 56,
      aggregatedCell: toggleCell,
      enableHiding: false,
    })
  })

  test.each([undefined, {}])('says that it needs a cell (%#)', (definition) =>
    expect(() => createDetailsToggleColumn(definition)).toThrow('needs a cell'),
  )
})

describe("a row's details", () => {
  test("are the collapsed columns' own cells, labelled", () => {
    const row = firstRow(create({ containerWidth: 550 }, { city: { detailsLabel: 'Town' } }))
    const entries = getDetailsEntries(row)
    expect(labels(entries)).toEqual(['Town', 'Notes'])
    expect(entries[0].cell).toBe(row.getDetailsCells()[0])
  })

  test('can leave out empty values', () => {
    const row = firstRow(create({ containerWidth: 550, data: [{ ...makeData()[0], city: '' }] }))
    expect(labels(getDetailsEntries(row, { hideEmpty: true }))).toEqual(['Notes'])
  })

  test('are only the cells that stay mounted while it is closed', () => {
    const row = firstRow(create({ containerWidth: 550 }, { notes: { keepMounted: true } }))
    expect(getDetailsState(row)).toBe('kept')
    expect(labels(getDetailsEntries(row, { isOpen: false }))).toEqual(['Notes'])
    row.toggleDetailsExpanded()
    expect(getDetailsState(row)).toBe('open')
    expect(getDetailsState(firstRow(create({ containerWidth: 550 })))).toBe('closed')
  })

  test('render by detailsCell, or else by cell', () => {
    const [cell, detailsCell] = [() => 'grid', () => 'details']
    const table = create({ containerWidth: 550 }, { city: { cell }, notes: { cell, detailsCell } })
    expect(firstRow(table).getDetailsCells().map(getDetailsRenderer)).toEqual([cell, detailsCell])
  })
})

test('getNativeToggleProps has onclick, and the row keeps onClick alone', () => {
  const row = firstRow(create({ containerWidth: 400 }))
  const { onClick, ...attributes } = row.getDetailsToggleProps()
  const { onclick, ...nativeAttributes } = getNativeToggleProps(row)
  expect(nativeAttributes).toEqual(attributes)
  expect('onclick' in row.getDetailsToggleProps()).toBe(false)

  const stopPropagation = vi.fn()
  onclick({ stopPropagation })
  expect(row.getIsDetailsExpanded()).toBe(true)
  expect(stopPropagation).toHaveBeenCalledOnce()
})

test('detailsStyles are CSS text, with the properties that a theme sets', () => {
  expect(detailsStyles.label).toContain('font-weight:var(--rc-label-weight,600)')
  for (const text of Object.values(detailsStyles)) {
    expect(text).toMatch(/^[a-z-]+:[^;]+(;[a-z-]+:[^;]+)*$/)
  }
})

describe('getCollapseStyles', () => {
  test.each(adapters)("is the CSS that $name's CollapseStyles renders", async (ui) => {
    const { component } = defineTable(ui, {
      enableCollapseStyles: true,
      render: (table) =>
        ui.h('div', null, ui.h(ui.CollapseStyles, { table }), renderTable(ui, table)),
    })
    const html = await ui.renderToString(component)
    const [, theirName, theirs] = html.match(
      /<style data-collapse-styles="(\w+)".*?>(.*?)<\/style>/,
    )
    const { name, css } = getCollapseStyles(create({ enableCollapseStyles: true }))
    expect(css.replaceAll(name, theirName)).toBe(theirs)
  })

  test('is nothing once the width is known', () => {
    const table = create({ enableCollapseStyles: true })
    table.setContainerWidth(700)
    expect(getCollapseStyles(table)).toBeUndefined()
  })

  test('names the fix for a table without the feature', () =>
    expect(() => getCollapseStyles(create({ plain: true }))).toThrow(/responsiveCollapse/i))
})

test('the building blocks shake out of the built package when they are not used', async () => {
  const file = `../../core/dist/${version === 8 ? 'index' : 'v9'}.js`
  const path = JSON.stringify(fileURLToPath(new URL(file, import.meta.url)))
  async function bundle(names) {
    const { output } = await build({
      configFile: false,
      logLevel: 'silent',
      define: { 'process.env.NODE_ENV': '"production"' },
      plugins: [
        {
          name: 'app',
          resolveId: (id) => (id === 'app' ? id : undefined),
          load: (id) => (id === 'app' ? `export ${names} from ${path}` : undefined),
        },
      ],
      build: {
        write: false,
        minify: false,
        rolldownOptions: { input: 'app', preserveEntrySignatures: 'strict' },
      },
    })
    return output[0].code
  }
  const feature = version === 8 ? 'ResponsiveCollapse' : 'responsiveCollapseFeature'
  const [all, usual] = [await bundle('*'), await bundle(`{ ${feature}, observeContainer }`)]
  for (const text of [
    'toCssText',
    '--rc-label-width',
    'needs a cell',
    'onclick:',
    '@container',
    'Names the rows',
  ]) {
    expect(all).toContain(text)
    expect(usual).not.toContain(text)
  }
})
