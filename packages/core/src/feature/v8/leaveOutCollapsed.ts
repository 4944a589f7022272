// The one file that relies on how TanStack Table v8 works inside:
// - a row's left, centre, right and visible cells all derive from `row._getAllVisibleCells()`;
// - headers, offsets and sizes all derive from the table's `get*Visible*Columns()`;
// - those, and the depth of header groups, ask `column.getIsVisible()` afresh on every call.
import type { Layout } from '../computeLayout'
import type { Model } from '../createModel'
import type { HostCell, HostColumn, HostRow } from '../types/host'
import { withStandIns } from '../withStandIns'

const RENDERING_METHOD = /^get\w*(Visible\w+Columns|HeaderGroups)$/

export interface Seams {
  column: (column: HostColumn) => void
  /** Stands in for a row's `_getAllVisibleCells`. */
  getVisibleCells: (this: HostRow) => HostCell[]
}

/** Makes what renders answer as if collapsed columns were hidden, and nothing else. */
export function leaveOutCollapsed(model: Model): Seams {
  const methods = model.table as unknown as Record<string, () => unknown>
  /** Set only while a rendering method runs. */
  let masked: Set<string> | undefined
  let cachedLayout: Layout | undefined
  // Kept here and not on each row, which makes rows lighter than in plain v8.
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

  return {
    column(column) {
      const { getIsVisible } = column
      column.getIsVisible = () => !masked?.has(column.id) && getIsVisible()
    },

    getVisibleCells() {
      const layout = model.getLayout()
      if (layout !== cachedLayout) cache = new WeakMap()
      cachedLayout = layout
      const all = this.getAllCells()
      let cells = cache.get(all)
      if (!cells) {
        cells = all.filter(({ column }) => !layout.absent.has(column.id) && column.getIsVisible())
        cache.set(all, cells)
      }
      return withStandIns(model, this, cells)
    },
  }
}
