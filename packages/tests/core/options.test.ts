import { describe, expect, test, vi } from 'vitest'
import { observeContainer } from '@responsive-collapse/core'
import { createTable, getState } from '#version'
import { problems } from '../harness/lifecycle'
import { collapsedIds, dataColumns, IDS, ids, makeData } from '../harness/tableF'

const columns = [{ id: 'toggle', isDetailsToggle: true, size: 40 }, ...dataColumns()]
const create = (options) => createTable({ data: makeData(), columns, ...options })
const set = (table, options) => table.setOptions((old) => ({ ...old, ...options }))
const rowsOf = (table) => table.getRowModel().rows
const openIds = (table) => ids(rowsOf(table).filter((row) => row.getIsDetailsExpanded()))

describe('the width', () => {
  test('collapses nothing while unknown', () => {
    expect(ids(create({}).getVisibleLeafColumns())).toEqual(IDS)
    expect(ids(create({ containerWidth: 0 }).getVisibleLeafColumns())).toEqual(IDS)
  })

  test('is containerWidth, else the one set, else initialContainerWidth', () => {
    const table = create({ initialContainerWidth: 700 })
    expect(collapsedIds(table)).toEqual(['notes'])
    table.setContainerWidth(550)
    expect(collapsedIds(table)).toEqual(['city', 'notes'])
    set(table, { containerWidth: 900 })
    expect(collapsedIds(table)).toEqual([])
  })

  test('of 0 leaves the fit as it is, and a bad one warns', () => {
    const table = create({})
    for (const width of [700, 0, NaN]) table.setContainerWidth(width)
    expect(collapsedIds(table)).toEqual(['notes'])
    expect(problems.splice(0)).toEqual([expect.stringContaining('NaN is ignored')])
  })

  test('asks for a render only when columns change', () => {
    const onRender = vi.fn()
    const table = create({ onRender })
    for (const width of [700, 650, 750]) table.setContainerWidth(width)
    expect(onRender).toHaveBeenCalledTimes(1)
  })

  test('is no part of the state, and survives reset()', () => {
    const table = create({})
    table.setContainerWidth(733)
    expect(JSON.stringify(getState(table))).not.toMatch(/733|notes/)
    table.reset()
    expect(collapsedIds(table)).toEqual(['notes'])
  })
})

test('enableResponsiveCollapse turns everything off and on again', () => {
  const table = create({ containerWidth: 300, stackBelow: 400, maxVisibleColumns: 1 })
  set(table, { enableResponsiveCollapse: false })
  expect([ids(table.getVisibleLeafColumns()), openIds(table), table.getIsStacked()]).toEqual([
    IDS,
    [],
    false,
  ])
  expect(table.getColumn('notes').getCanCollapse()).toBe(false)
  set(table, { enableResponsiveCollapse: true })
  expect(table.getIsSomeColumnsCollapsed()).toBe(true)
})

test('maxVisibleColumns is a number or a function of the width', () => {
  expect(collapsedIds(create({ containerWidth: 900, maxVisibleColumns: 3 }))).toEqual([
    'city',
    'notes',
  ])
  const maxVisibleColumns = (width) => (width < 1000 ? 4 : 5)
  expect(
    [999, 1000].map((containerWidth) =>
      collapsedIds(create({ containerWidth, maxVisibleColumns })),
    ),
  ).toEqual([['notes'], []])
})

test('stackBelow makes cards: a heading, open details and no toggle', () => {
  const table = create({ containerWidth: 599, stackBelow: 600 })
  expect([ids(table.getVisibleLeafColumns()), openIds(table), table.getIsStacked()]).toEqual([
    ['name'],
    ['0', '1', '2'],
    true,
  ])
  set(table, { containerWidth: 600 })
  expect([collapsedIds(table), openIds(table), table.getIsStacked()]).toEqual([
    ['city', 'notes'],
    [],
    false,
  ])
})

describe('detailsMode', () => {
  const toggleRows = (options, ...indexes) => {
    const table = create({ containerWidth: 700, ...options })
    for (const index of indexes) rowsOf(table)[index].toggleDetailsExpanded()
    return table
  }

  test("'multiple' keeps many open and 'single' the last", () => {
    expect(openIds(toggleRows({}, 0, 1, 2, 1))).toEqual(['0', '2'])
    expect(openIds(toggleRows({ detailsMode: 'single' }, 0, 2))).toEqual(['2'])
  })

  test("'single' cannot open all", () => {
    const table = toggleRows({ detailsMode: 'single' }, 0)
    table.toggleAllDetailsExpanded(true)
    expect(openIds(table)).toEqual([])
  })

  test("'always' is open, and spends no room on a toggle", () => {
    const table = toggleRows({ detailsMode: 'always', containerWidth: 580 })
    expect([ids(table.getVisibleLeafColumns()), openIds(table).length]).toEqual([
      IDS.slice(0, 4),
      3,
    ])
    expect(table.getCanSomeDetailsExpand()).toBe(false)
  })

  test('a bad one warns and is ignored', () => {
    expect(openIds(toggleRows({ detailsMode: 'accordion' }, 0, 1))).toEqual(['0', '1'])
    expect(problems.splice(0)).toEqual([expect.stringContaining('detailsMode must be')])
  })
})

describe('detailsExpanded', () => {
  test.each([
    ['true', ['0', '1', '2']],
    ['{"1":true,"2":false}', ['1']],
    ['{}', []],
  ])('saved as %s opens %j', (saved, expected) =>
    expect(
      openIds(
        create({ containerWidth: 700, initialState: { detailsExpanded: JSON.parse(saved) } }),
      ),
    ).toEqual(expected),
  )

  test('closing one of all leaves the rest open, on other pages too', () => {
    const table = create({ containerWidth: 700, data: makeData(12) })
    table.toggleAllDetailsExpanded()
    expect(table.getIsAllDetailsExpanded()).toBe(true)
    rowsOf(table)[0].toggleDetailsExpanded(false)
    expect([openIds(table).length, table.getIsAllDetailsExpanded()]).toEqual([9, false])
    table.nextPage()
    expect(openIds(table)).toEqual(['10', '11'])
  })

  test('resets to the initial state, or to all closed', () => {
    const table = create({ containerWidth: 700, initialState: { detailsExpanded: { 1: true } } })
    table.setDetailsExpanded(true)
    table.resetDetailsExpanded()
    expect(openIds(table)).toEqual(['1'])
    table.resetDetailsExpanded(true)
    expect(openIds(table)).toEqual([])
  })

  test('takes any text as a row id, and makes distinct, single-token panel ids of it', () => {
    const names = ['constructor', 'a b', 'a_32_b', '"><i>', '\ud800']
    const table = create({
      containerWidth: 700,
      data: names.map((name) => ({ name })),
      getRowId: (row) => row.name,
    })
    expect(openIds(table)).toEqual([])
    for (const row of rowsOf(table)) row.toggleDetailsExpanded()
    expect(openIds(table)).toEqual(names)
    const panelIds = rowsOf(table).map((row) => row.getDetailsPanelProps().id)
    expect(new Set(panelIds.filter((id) => /^[\w-]+$/.test(id))).size).toBe(names.length)
  })
})

test('detailsStrings names a toggle by its row', () => {
  const label = (options) =>
    rowsOf(create({ containerWidth: 700, ...options }))[1].getDetailsToggleProps()['aria-label']
  expect(label({})).toBe('Details for Bravo')
  expect(label({ data: [{}, {}] })).toBe('Details for 2')
  expect(label({ detailsStrings: { toggle: (row, name) => `Mehr zu ${name} (${row.id})` } })).toBe(
    'Mehr zu Bravo (1)',
  )
})

describe('with no adapter', () => {
  test('onCollapsedColumnsChange hears each change, but never while the table is read', async () => {
    const onCollapsedColumnsChange = vi.fn()
    const table = create({ onCollapsedColumnsChange })
    for (const width of [900, 700, 690, 900]) table.setContainerWidth(width)
    set(table, { containerWidth: 550 })
    table.getHeaderGroups()
    expect(onCollapsedColumnsChange.mock.calls).toEqual([[['notes']], [[]]])
    await vi.waitFor(() =>
      expect(onCollapsedColumnsChange).toHaveBeenLastCalledWith(['city', 'notes']),
    )
  })

  test('other records in the same positions close open rows', async () => {
    const table = create({ containerWidth: 700 })
    rowsOf(table)[0].toggleDetailsExpanded()
    set(table, { data: makeData(3, 3) })
    await vi.waitFor(() => expect(openIds(table)).toEqual([]))
  })

  test('a switch that is no boolean warns and is ignored', async () => {
    const table = create({
      initialContainerWidth: 700,
      enableCollapseStyles: 'no',
      autoResetDetailsExpanded: 0,
    })
    rowsOf(table)[0].toggleDetailsExpanded()
    expect(openIds(table)).toEqual(['0'])
    set(table, { data: makeData(3, 3) })
    await vi.waitFor(() => expect(openIds(table)).toEqual([]))
    expect(problems.splice(0).sort()).toEqual([
      expect.stringContaining('autoResetDetailsExpanded must be true or false'),
      expect.stringContaining('enableCollapseStyles must be true or false'),
    ])
  })

  test('observeContainer names what is wrong with its arguments', () => {
    expect(() => observeContainer(create({ plain: true }), null)).toThrow(/esponsiveCollapse/)
    expect(() => observeContainer(create({}), null)).toThrow('must be an element, but it is null')
  })
})
