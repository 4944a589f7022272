import fc from 'fast-check'
import { expect, test } from 'vitest'
import { createTable, END, pinning, START, version } from '#version'
import { collapsedIds, ids } from '../harness/tableF'

const leaf = fc.record({
  size: fc.integer({ min: 30, max: 250 }),
  responsivePriority: fc.integer({ min: 1, max: 8 }),
  collapse: fc.constantFrom(undefined, undefined, 'auto', 'always'),
  pin: fc.constantFrom(0, 0, 0, 0, 1, 2),
  isOn: fc.nat(5).map(Boolean),
  dragged: fc.option(fc.integer({ min: 30, max: 300 })),
  rank: fc.nat(20),
})
const nest = (child) => fc.oneof(leaf, fc.array(child, { minLength: 1, maxLength: 3 }))
const trees = fc.array(nest(nest(leaf)), { minLength: 1, maxLength: 4 })

/** The toggle keeps its end, which a plain table has to be told. */
function withToggleFirst({ initialState, ...options }) {
  const lead = (list) => (list.length ? ['toggle', ...list] : list)
  const { columnOrder, columnPinning } = initialState
  return {
    ...options,
    initialState: {
      ...initialState,
      columnOrder: lead(columnOrder),
      columnPinning: pinning(lead(columnPinning[START]), columnPinning[END]),
    },
  }
}

function build(tree, isReordered) {
  const leaves = []
  let groups = 0
  const define = (node) =>
    Array.isArray(node)
      ? { id: `g${groups++}`, columns: node.map(define) }
      : leaves[leaves.push({ ...node, id: `c${leaves.length}`, accessorKey: 'value' }) - 1]
  const columns = [{ id: 'toggle', isDetailsToggle: true, size: 40 }, ...tree.map(define)]
  const ranked = [...leaves].sort((a, b) => a.rank - b.rank)
  const pinned = (side) => ids(ranked.filter((column) => column.pin === side))
  const initialState = {
    columnOrder: isReordered ? ids(ranked) : [],
    columnPinning: pinning(pinned(1), pinned(2)),
    columnSizing: Object.fromEntries(leaves.filter((c) => c.dragged).map((c) => [c.id, c.dragged])),
    columnVisibility: Object.fromEntries(leaves.map((column) => [column.id, column.isOn])),
  }
  return { columns, initialState, data: [{ value: 1 }] }
}

const SIDES = ['', START, 'center', END]
const titleCase = (side) => side.replace(/./, (first) => first.toUpperCase())

/** Every answer that rendering depends on. */
function describeRendering(table) {
  const [row] = table.getRowModel().rows
  const header = (h) => [
    h.id,
    h.colSpan,
    h.rowSpan,
    h.depth,
    h.isPlaceholder,
    h.getSize(),
    h.getStart(),
  ]
  const groups = (list) => list.map((group) => [group.id, group.headers.map(header)])
  return {
    flat: ids(table.getVisibleFlatColumns()),
    sides: SIDES.map((side) => {
      const ask = (owner, what) => owner[`get${titleCase(side)}${what}`]()
      const at = side || undefined
      return {
        headers: groups(ask(table, 'HeaderGroups')),
        footers: groups(ask(table, 'FooterGroups')),
        flatHeaders: ids(ask(table, 'FlatHeaders')),
        leafHeaders: ids(ask(table, 'LeafHeaders')),
        total: ask(table, 'TotalSize'),
        cells: ids(ask(row, 'VisibleCells')),
        columns: ask(table, 'VisibleLeafColumns').map((c) => [
          c.id,
          c.getIndex(at),
          c.getStart(at),
          c.getAfter(at),
          c.getIsFirstColumn(at),
          c.getIsLastColumn(at),
        ]),
      }
    }),
    ...(version === 9 && {
      byId: Object.keys(row.getVisibleCellsByColumnId()),
      spanning: { ...table.getCellSpanIndex().columnIndexes },
      selection: { ...table.getCellSelectionColumnIndexes() },
    }),
  }
}

test('what renders is what plain TanStack renders with the collapsed columns hidden', () => {
  let withCollapsed = 0
  fc.assert(
    fc.property(
      trees,
      fc.boolean(),
      fc.array(fc.integer({ min: 1, max: 1200 }), { minLength: 3, maxLength: 3 }),
      (tree, isReordered, widths) => {
        const options = build(tree, isReordered)
        const chosen = options.initialState.columnVisibility
        // One table through all the widths, so that a stale memo would show.
        const table = createTable(options)
        for (const width of widths) {
          table.setContainerWidth(width)
          const collapsed = collapsedIds(table)
          const plain = createTable({ ...withToggleFirst(options), plain: true })
          plain.setColumnVisibility({
            ...chosen,
            ...Object.fromEntries(collapsed.map((id) => [id, false])),
            toggle: collapsed.length > 0,
          })
          expect(describeRendering(table)).toEqual(describeRendering(plain))
          for (const [id, isOn] of Object.entries(chosen))
            expect(table.getColumn(id).getIsVisible()).toBe(isOn)
          withCollapsed += collapsed.length > 0
        }
      },
    ),
    { seed: 2, numRuns: 200 },
  )
  expect(withCollapsed).toBeGreaterThan(200)
})
