import * as v8 from '@tanstack/table-core'
import * as v9 from 'table-core-v9'
import { storeReactivityBindings } from 'table-core-v9/store-reactivity-bindings'
import { describe, expect, test } from 'vitest'
import { ResponsiveCollapse } from '../../core/src/index'
import { responsiveCollapseFeature } from '../../core/src/v9'
import { dataColumns, groupedColumns, ids, makeData } from '../harness/tableF'

const createV9 = (features, options = {}) =>
  v9.constructTable({
    data: makeData(),
    columns: dataColumns(),
    containerWidth: 400,
    features: { coreReactivityFeature: storeReactivityBindings(), ...features },
    ...options,
  })
const createV8 = (feature) =>
  v8.createTable({
    _features: [feature],
    data: makeData(),
    columns: [],
    state: {},
    getCoreRowModel: v8.getCoreRowModel(),
  })
const cellIds = (table) =>
  table
    .getRowModel()
    .rows[0].getVisibleCells()
    .map((cell) => cell.column.id)

test('the wrong entry throws, naming the right one', () => {
  expect(() => createV9({ ResponsiveCollapse })).toThrow('"/v9" entry')
  expect(() => createV8(responsiveCollapseFeature)).toThrow(
    'ResponsiveCollapse from the main entry',
  )
})

test('a v8 row can be serialized, and its methods passed around', () => {
  const table = createV8(ResponsiveCollapse)
  table.setOptions((old) => ({ ...old, state: table.initialState }))
  const [row] = table.getCoreRowModel().rows
  const { getDetailsPanelProps } = row
  expect(getDetailsPanelProps()['data-details-panel']).toBe('0')
  expect(JSON.parse(JSON.stringify(row)).original.name).toBe('Alpha')
})

describe('on v9', () => {
  const optional = Object.keys(v9.stockFeatures).filter((name) =>
    /column(Vis|Pin|Ord|Siz|Gro)|cell/.test(name),
  )

  test.each(['none', ...optional])('it works beside %s alone, in either order', (name) => {
    const other = name === 'none' ? {} : { [name]: v9.stockFeatures[name] }
    for (const features of [
      { responsiveCollapseFeature, ...other },
      { ...other, responsiveCollapseFeature },
    ]) {
      const table = createV9(features, { columns: groupedColumns(), containerWidth: undefined })
      const shape = () =>
        table.getHeaderGroups().map((group) => group.headers.map((header) => header.colSpan))
      table.setContainerWidth(550)
      expect([cellIds(table), shape()]).toEqual([
        ['name', 'status', 'email'],
        [
          [1, 1, 1],
          [1, 1, 1],
        ],
      ])
      table.setContainerWidth(400)
      expect([cellIds(table), shape()]).toEqual([['name', 'status'], [[1, 1]]])
      expect('columnVisibility' in table.atoms).toBe(name === 'columnVisibilityFeature')
    }
  })

  test('pinning orders the cells without the visibility feature', () => {
    const table = createV9(
      { responsiveCollapseFeature, columnPinningFeature: v9.columnPinningFeature },
      { initialState: { columnPinning: { start: ['city'], end: [] } } },
    )
    expect(cellIds(table)).toEqual(['city', 'name', 'status'])
    expect(ids(table.getRowModel().rows[0].getCenterVisibleCells())).toEqual(['0_name', '0_status'])
  })

  test('cell selection and spanning pass over collapsed columns', () => {
    const table = createV9(
      { ...v9.stockFeatures, responsiveCollapseFeature },
      { columns: dataColumns({ name: { spanColumns: Infinity } }), data: makeData(1) },
    )
    table.selectAllCells()
    expect(table.getCellSelectionColumnIds()).toEqual(['name', 'status'])
    expect(table.getRowModel().rows[0].getVisibleCells()[0].getColSpan()).toBe(2)
  })

  test('methods live on prototypes, and an external atom can own the state', () => {
    const detailsExpanded = storeReactivityBindings().createWritableAtom({})
    const table = createV9({ responsiveCollapseFeature }, { atoms: { detailsExpanded } })
    const [row] = table.getRowModel().rows
    row.toggleDetailsExpanded()
    expect([detailsExpanded.get(), row.getIsDetailsExpanded()]).toEqual([{ 0: true }, true])
    expect(Object.keys(row).filter((key) => /Details/.test(key))).toEqual([])
  })
})
