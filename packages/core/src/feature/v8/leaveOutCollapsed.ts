// The one file that relies on how TanStack Table v8 works inside:
// - a row's left, centre, right and visible cells all derive from `row._getAllVisibleCells()`;
// - headers, offsets and sizes all derive from the table's `get*Visible*Columns()`;
// - those, and the depth of header groups, ask `column.getIsVisible()` afresh on every call.
import type { Layout } from '../../model/types/layout'
import type { Model } from '../../model/createModel'
import type { HostCell, HostColumn, HostRow } from '../../model/types/host'
import { withStandIns } from '../withStandIns'

const RENDERING_METHODS = [
  ...['', 'Left', 'Center', 'Right'].flatMap((side) => [
    `get${side}HeaderGroups`,
    `get${side}VisibleLeafColumns`,
  ]),
  'getVisibleFlatColumns',
]

interface RowInsides {
  _getAllVisibleCells: () => HostCell[]
  getVisibleCells: () => HostCell[]
}

export interface Seams {
  column: (column: HostColumn) => void
  row: (row: HostRow & Partial<RowInsides>) => void
}

/** Makes what renders answer as if collapsed columns were hidden, and nothing else. */
export function leaveOutCollapsed(model: Model): Seams {
  const methods = model.table as unknown as Record<string, () => unknown>
  /** Set only while a rendering method runs. */
  let masked: Set<string> | undefined
  let cachedLayout: Layout | undefined
  // Kept here, so that a row that is never rendered pays nothing for it.
  let cache: WeakMap<HostCell[], HostCell[]>

  for (const name of RENDERING_METHODS) {
    const original = methods[name]!
    methods[name] = () => {
      const outer = masked
      masked ??= model.getLayout().absent
      model.expectRender()
      try {
        return original()
      } finally {
        masked = outer
      }
    }
  }

  function getCells(row: HostRow, layout: Layout): HostCell[] {
    if (layout !== cachedLayout) cache = new WeakMap()
    cachedLayout = layout
    const all = row.getAllCells()
    const cells = cache.get(all) ?? all.filter(({ column }) => layout.rendered.has(column))
    cache.set(all, cells)
    return withStandIns(layout, row, cells)
  }

  return {
    column(column) {
      const { getIsVisible } = column
      column.getIsVisible = () => !masked?.has(column.id) && getIsVisible()
    },

    row(row) {
      const getPinnedOrder = row.getVisibleCells!
      row._getAllVisibleCells = () => getCells(row, model.getLayout())
      // With nothing pinned, TanStack's three passes over the cells would change nothing.
      row.getVisibleCells = () => {
        const layout = model.getLayout()
        return layout.isSomePinned ? getPinnedOrder() : getCells(row, layout)
      }
    },
  }
}
