import { describe, expect, test } from 'vitest'
import { createTable, pinning } from '#version'
import { adapters } from '../harness/defineTable'

const RECORD = { n: 1, who: 'Ann Lee', city: 'Oslo', notes: 'Call back', age: 30 }
const WIDTHS = { n: 50, who: 100, city: 100, notes: 212, age: 40 }

describe.each(adapters)('$name: explainFit', ({ explainFit, detailsToggleColumn }) => {
  function explain(changes = {}, options = {}) {
    const columns = Object.keys(RECORD).map((id) => ({
      accessorKey: id,
      responsiveWidth: WIDTHS[id],
      ...changes[id],
    }))
    return explainFit(
      createTable({
        data: [RECORD],
        columns: [detailsToggleColumn(), ...columns],
        containerWidth: 377,
        ...options,
      }),
    )
  }
  const toRow = (id, place, reason) => ({ id, place, priority: 10000, need: WIDTHS[id], reason })

  test('gives a plain object for each column', () =>
    expect(explain()).toStrictEqual([
      toRow('n', 'grid', 'Fits'),
      toRow('who', 'grid', 'Names the rows: the first column of words'),
      toRow('city', 'grid', 'Fits'),
      toRow('notes', 'details', 'Needs 212 px, and 87 are left'),
      toRow('age', 'details', 'Waits for "notes", which is more important'),
    ]))

  test.each([
    [{ collapse: 'never' }, 'grid', "Has collapse: 'never'"],
    [{ enableHiding: false }, 'grid', 'Has enableHiding: false'],
    [{ responsivePriority: 1 }, 'grid', 'Names the rows: it has responsivePriority: 1'],
    [{ collapse: 'always' }, 'details', "Has collapse: 'always'"],
    [{ collapseBelow: 500 }, 'details', 'Has collapseBelow: 500'],
    [{ collapseInto: 'who' }, 'folded', 'Needs 212 px, and 87 are left'],
    [{ enableDetails: false }, 'dropped', 'Needs 212 px, and 87 are left'],
  ])('of a column with %j', (notes, place, reason) =>
    expect(explain({ notes })[3]).toMatchObject({ place, reason }),
  )

  test.each([
    [{ maxVisibleColumns: 2 }, 'maxVisibleColumns is 2'],
    [{ stackBelow: 400 }, 'The table is stacked, by stackBelow'],
    [{ containerWidth: undefined }, 'The width is not known yet'],
    [{ enableResponsiveCollapse: false }, 'enableResponsiveCollapse is false'],
    [{ initialState: { columnPinning: pinning(['city']) } }, 'Is pinned'],
  ])('in a table with %j', (options, reason) =>
    expect(explain({}, options).find(({ id }) => id === 'city').reason).toBe(reason),
  )

  test('leaves out a hidden column', () =>
    expect(explain({}, { initialState: { columnVisibility: { n: false } } })[0].id).toBe('who'))

  test('names what a table without the feature lacks', () =>
    expect(() => explainFit({})).toThrow(/ResponsiveCollapse/))
})
