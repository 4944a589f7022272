// The one file that relies on how TanStack Table v8's rendering methods work inside:
// - a row's left, centre, right and visible cells all derive from `row._getAllVisibleCells()`;
// - headers, offsets and sizes all derive from the table's `get*Visible*Columns()`;
// - those, and the depth of header groups, ask `column.getIsVisible()` afresh on every call;
// - all of them take the order from `table.getAllLeafColumns()`, and pinning from `table.getState()`.
import type { Model } from '../../model/types/model'
import { extensions } from '../../model/extensions'
import { isToggleColumn } from '../../model/toFitTable'
import type { HostCell, HostColumn, HostRow, HostState } from '../../model/types/host'
import type { Layout } from '../../model/types/layout'
import { createToggleOrder, createTogglePinning } from '../../feature/keepToggleAtItsEnd'

const RENDERING_METHODS = [
  ...['', 'Left', 'Center', 'Right'].flatMap((side) => [
    `get${side}HeaderGroups`,
    `get${side}VisibleLeafColumns`,
  ]),
  'getVisibleFlatColumns',
]

type GetCells = () => HostCell[]
type RowInsides = Record<
  `get${'' | 'Left' | 'Center' | 'Right'}VisibleCells` | '_getAllVisibleCells',
  GetCells
>

export interface Seams {
  column: (column: HostColumn) => void
  row: (row: HostRow) => void
}

/** Makes what renders answer as if collapsed columns were hidden, and nothing else. */
export function leaveOutCollapsed(model: Model): Seams {
  const table = model.table as Model['table'] & { getState: () => HostState }
  const methods = table as unknown as Record<string, () => unknown>
  const { getAllLeafColumns } = table
  const orderToggle = createToggleOrder(model)
  const pinToggle = createTogglePinning(model, ['left', 'right'])
  /** Set only while a rendering method runs. */
  let masked: Set<string> | undefined
  let isPinning = false
  let cachedLayout: Layout | undefined
  // Kept here, so that a row that is never rendered pays nothing for it.
  let cache: WeakMap<HostCell[], HostCell[]>

  /** Runs a method that is to see the toggle pinned. */
  function withPinning<T>(method: () => T): T {
    const { getState } = table
    const { columnPinning } = getState()
    const pinning = isPinning ? columnPinning : pinToggle(columnPinning)
    if (pinning === columnPinning) return method()
    isPinning = true
    // Inherited and not copied, since Vue's state is a proxy that tracks what is read.
    table.getState = () => Object.create(getState(), { columnPinning: { value: pinning } })
    try {
      return method()
    } finally {
      isPinning = false
      table.getState = getState
    }
  }

  table.getAllLeafColumns = () => orderToggle(getAllLeafColumns())
  for (const name of RENDERING_METHODS) {
    const original = methods[name]!
    methods[name] = () => {
      const outer = masked
      masked ??= model.getLayout().absent
      model.expectRender()
      try {
        return withPinning(original)
      } finally {
        masked = outer
      }
    }
  }

  function getCells(this: HostRow, layout = model.getLayout()): HostCell[] {
    if (layout !== cachedLayout) cache = new WeakMap()
    cachedLayout = layout
    const all = this.getAllCells()
    const cells = cache.get(all) ?? all.filter(({ column }) => layout.rendered.has(column))
    cache.set(all, cells)
    return extensions.get(table)?.withStandIns(layout, this, cells) ?? cells
  }

  /** With nothing pinned, TanStack's three passes over the cells would change nothing. */
  function getVisibleCells(this: HostRow, getPinnedOrder: GetCells): HostCell[] {
    const layout = model.getLayout()
    return layout.isSomePinned ? getPinnedOrder() : getCells.call(this, layout)
  }

  return {
    column(column) {
      const { getIsVisible, getIsPinned } = column
      column.getIsVisible = () => !masked?.has(column.id) && getIsVisible()
      if (isToggleColumn(column)) column.getIsPinned = () => withPinning(getIsPinned!)
    },

    row(host) {
      const row = host as HostRow & RowInsides
      // Bound functions weigh less than closures.
      row._getAllVisibleCells = getCells.bind(row)
      row.getVisibleCells = getVisibleCells.bind(row, row.getVisibleCells)
      row.getLeftVisibleCells = withPinning.bind(null, row.getLeftVisibleCells) as GetCells
      row.getCenterVisibleCells = withPinning.bind(null, row.getCenterVisibleCells) as GetCells
      row.getRightVisibleCells = withPinning.bind(null, row.getRightVisibleCells) as GetCells
    },
  }
}
