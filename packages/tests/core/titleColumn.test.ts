// With no DOM, as on a server: which column names a row.
import { expect, test } from 'vitest'
import { createTable } from '#version'
import { collapsedIds } from '../harness/tableF'

function readTitle(record, changes = {}) {
  const columns = Object.keys(record).map((id) => ({ accessorKey: id, ...changes[id] }))
  const table = createTable({ data: [record, record], columns, containerWidth: 200 })
  const label = table.getRowModel().rows[0].getDetailsToggleProps()['aria-label']
  return [Object.keys(record).filter((id) => !collapsedIds(table).includes(id)), label]
}

test.each([
  ['count', 7],
  ['price', '$1,200.50'],
  ['price', 'USD 1,200'],
  ['size', '1.2 MB'],
  ['time', '10:30 AM'],
  ['placed', '2024-05-01 09:30 UTC'],
  ['order', 'ORD-1001'],
  ['ref', '3f2b8c1e-5d4a-4c6b-9e7f-0a1b2c3d4e5f'],
  ['id', 'abc'],
  ['userId', 'abc'],
  ['country_code', 'NOR'],
  ['placed', new Date(0)],
  ['placed', '2024-05-01T09:30:00Z'],
  ['placed', 'September 1, 2024'],
  ['placed', '1 May 2024'],
  ['placed', '١ سبتمبر ٢٠٢٤'],
  ['photo', 'https://example.com/7'],
  ['photo', 'avatars/ann.png'],
  ['active', true],
  ['owner', { name: 'Bo' }],
  ['notes', null],
])('is not %s with the value %j', (id, value) =>
  expect(readTitle({ [id]: value, who: 'Ann Lee', city: 'Oslo' })).toEqual([
    ['who'],
    'Details for Ann Lee',
  ]),
)

test.each([
  ['product', 'Model 3'],
  ['address', '221B Baker Street'],
  ['paid', 'Yes'],
  ['email', 'ken99@example.com'],
  ['city', '東京'],
  ['username', 'ken99'],
  ['fileName', 'ann.png'],
])('is %s with the value %j', (id, value) =>
  expect(readTitle({ n: 1, [id]: value, who: 'Ann Lee' })).toEqual([[id], `Details for ${value}`]),
)

test('is the first data column if none holds words', () =>
  expect(readTitle({ year: 2024, total: 5 })).toEqual([['year'], 'Details for 2024']))

test('is the most important column, where there are priorities', () =>
  expect(readTitle({ who: 'Ann', n: 5 }, { n: { responsivePriority: 2 } })).toEqual([
    ['n'],
    'Details for 5',
  ]))

test('is not a column that the app always collapses', () =>
  expect(readTitle({ n: 1, notes: 'Call', who: 'Ann' }, { notes: { collapse: 'always' } })).toEqual(
    [['who'], 'Details for Ann'],
  ))

test('stays beside another column that must', () =>
  expect(readTitle({ n: 1, who: 'Ann', city: 'Oslo' }, { n: { enableHiding: false } })[0]).toEqual([
    'n',
    'who',
  ]))

test('is the first column whose words differ, after a status', () => {
  const data = ['Ann', 'Bo', 'Cy', 'Di'].map((who, i) => ({ state: i ? 'Live' : 'Draft', who }))
  const columns = [{ accessorKey: 'state' }, { accessorKey: 'who' }]
  expect(collapsedIds(createTable({ data, columns, containerWidth: 200 }))).toEqual(['state'])
})
