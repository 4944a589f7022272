import { describe, expect, test } from 'vitest'
import { createTable, pinning } from '#version'
import { problems } from '../harness/lifecycle'
import { collapsedIds, dataColumns, groupedColumns, ids, makeData } from '../harness/tableF'

const TOGGLE = { id: 'toggle', isDetailsToggle: true, size: 40 }
const tableAt = (containerWidth, columns = dataColumns(), options = {}) =>
  createTable({ data: makeData(), columns: [TOGGLE, ...columns], containerWidth, ...options })
const collapsedAt = (...args) => collapsedIds(tableAt(...args))
const unranked = () => dataColumns().map(({ responsivePriority, ...column }) => column)

describe('responsivePriority', () => {
  test.each([
    [800, []],
    [799, ['notes']],
    [620, ['notes']],
    [619, ['city', 'notes']],
    [500, ['city', 'notes']],
    [499, ['email', 'city', 'notes']],
    [300, ['email', 'city', 'notes']],
    [299, ['status', 'email', 'city', 'notes']],
    [50, ['status', 'email', 'city', 'notes']],
  ])('at %i px collapses %j', (width, expected) => expect(collapsedAt(width)).toEqual(expected))

  test('sends the later column first on a tie', () =>
    expect(collapsedAt(550, unranked())).toEqual(['city', 'notes']))

  test('defaults to 10000', () => {
    const withName = (responsivePriority) =>
      unranked().with(0, { ...unranked()[0], responsivePriority })
    expect(collapsedAt(700, withName(9999))).toEqual(['notes'])
    expect(collapsedAt(700, withName(10001))).toEqual(['name'])
  })
})

describe('responsiveWidth', () => {
  test('falls back to getSize() with no DOM', () => {
    const columns = dataColumns({ notes: { size: 20 } }, { measured: true })
    expect(collapsedAt(620, columns)).toEqual([])
    expect(collapsedAt(619, columns)).toEqual(['city', 'notes'])
  })
})

describe('collapse', () => {
  test("'never' stays and 'always' leaves, whatever the priority", () => {
    expect(collapsedAt(700, dataColumns({ notes: { collapse: 'never' } }))).toEqual([
      'email',
      'city',
    ])
    expect(collapsedAt(5000, dataColumns({ name: { collapse: 'always' } }))).toEqual(['name'])
  })

  test("'always' holds while the width is unknown", () =>
    expect(collapsedAt(undefined, dataColumns({ city: { collapse: 'always' } }))).toEqual(['city']))

  test.each([
    ['pinned', {}, { columnPinning: pinning([], ['notes']) }],
    ['grouped-by', {}, { grouping: ['notes'] }],
    ['unhideable', { enableHiding: false }, {}],
  ])("a %s column stays, unless it says 'auto'", (_, notes, initialState) => {
    const table = tableAt(750, dataColumns({ notes }), { initialState })
    expect([collapsedIds(table), table.getColumn('notes').getCanCollapse()]).toEqual([
      ['city'],
      false,
    ])
    expect(
      collapsedAt(750, dataColumns({ notes: { ...notes, collapse: 'auto' } }), { initialState }),
    ).toEqual(['notes'])
  })

  test('one data column stays beside a selection box, even if all are details-only', () => {
    const select = { id: 'select', enableHiding: false, size: 30 }
    const columns = unranked().map((column) => ({ ...column, collapse: 'always' }))
    expect(ids(tableAt(50, [select, ...columns]).getVisibleLeafColumns())).toEqual([
      'toggle',
      'select',
      'name',
    ])
  })

  test('one column stays in a table of display columns', () =>
    expect(collapsedAt(50, [{ id: 'a' }, { id: 'b' }])).toEqual(['b']))
})

describe('collapseBelow', () => {
  test('collapses below the width, and frees its room for others', () => {
    const columns = dataColumns({ email: { collapseBelow: 900 } })
    expect([900, 899, 640, 639].map((width) => collapsedAt(width, columns))).toEqual([
      [],
      ['email'],
      ['email'],
      ['email', 'notes'],
    ])
  })
})

describe('groups', () => {
  test('collapseTogether moves the leaves as one', () =>
    expect(
      [620, 619].map((width) => collapsedAt(width, groupedColumns({ collapseTogether: true }))),
    ).toEqual([['notes'], ['email', 'city', 'notes']]))

  test("a group's keys are the defaults of its leaves", () => {
    const [name, status, email] = unranked()
    const group = {
      id: 'g',
      collapse: 'always',
      detailsLabel: 'Group',
      columns: [status, { ...email, collapse: 'auto' }],
    }
    const table = tableAt(900, [name, group])
    expect(collapsedIds(table)).toEqual(['status'])
    expect(table.getColumn('status').getDetailsLabel()).toBe('Status')
  })

  test('a group is collapsed once all its visible leaves are', () =>
    expect(
      [550, 400].map((width) =>
        tableAt(width, groupedColumns()).getColumn('contact').getIsCollapsed(),
      ),
    ).toEqual([false, true]))
})

describe('detailsLabel', () => {
  test.each([
    [{ id: 'x', header: 'Head', detailsLabel: 'Label' }, 'Label'],
    [{ id: 'x', header: 'Head' }, 'Head'],
    [{ id: 'firstName', header: () => 'sort button' }, 'First name'],
    [{ accessorKey: 'billing.post_code', header: '' }, 'Billing post code'],
    [{ id: 'homeURL' }, 'Home URL'],
    [{ id: 'étéÀ' }, 'Été À'],
  ])('%j is labelled %s', (column, label) =>
    expect(tableAt(900, [column]).getAllLeafColumns()[1].getDetailsLabel()).toBe(label),
  )
})

describe('enableDetails', () => {
  test('false drops the column, and calls for no toggle', () => {
    const table = tableAt(580, dataColumns({ notes: { enableDetails: false } }))
    const [row] = table.getRowModel().rows
    expect([collapsedIds(table), row.getDetailsCells(), row.getCanExpandDetails()]).toEqual([
      ['notes'],
      [],
      false,
    ])
  })
})

describe('a bad value', () => {
  test.each([
    ['responsivePriority', '2'],
    ['responsivePriority', NaN],
    ['responsiveWidth', -1],
    ['responsiveWidth', '220px'],
    ['collapse', 'sometimes'],
    ['collapseBelow', 'md'],
    ['enableDetails', 'no'],
  ])('of %s (%s) warns once, names the column and is ignored', (key, value) => {
    const withValue = (each) => tableAt(700, dataColumns({ notes: { [key]: each } }))
    const table = withValue(value)
    table.setColumnOrder(['name'])
    expect(collapsedIds(table)).toEqual(collapsedIds(withValue(undefined)))
    table.setColumnOrder([])
    table.getHeaderGroups()
    expect(problems.splice(0)).toEqual([
      expect.stringContaining(`${key} of column "notes" must be`),
    ])
  })
})
