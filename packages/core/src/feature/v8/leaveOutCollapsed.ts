// The one file that relies on how TanStack Table v8 works inside:
// - a row's left, centre, right and visible cells all derive from `row._getAllVisibleCells()`;
// - headers, offsets and sizes all derive from the table's `get*Visible*Columns()`;
// - those, and the depth of header groups, ask `column.getIsVisible()` afresh on every call.
import type { Layout } from '../../model/computeLayout'
import type { Model } from '../../model/createModel'
import type { HostCell, HostColumn, HostRow } from '../../model/types/host'
import { withStandIns } from '../withStandIns'

const RENDERING_METHOD = /^get\w*(Visible\w+Columns|HeaderGroups)$/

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

  for (const [name, original] of Object.entries(methods)) {
    if (!RENDERING_METHOD.test(name)) continue
    methods[name] = () => {
      const outer = masked
      masked ??= model.getLayout().absent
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
    let cells = cache.get(all)
    if (!cells) cache.set(all, (cells = all.filter(({ column }) => layout.rendered.has(column))))
    return withStandIns(model, row, cells)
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
