// The one file that relies on how TanStack Table v9 works inside:
// - everything that renders takes visibility from `table.atoms.columnVisibility`, and memoizes on it;
// - likewise pinning from `table.atoms.columnPinning`, and the order from `getAllLeafColumns()`;
// - the methods named below are the only ones that do so directly, and features call one another
//   through them;
// - features install their methods by plain assignment, in whatever order the user listed them.
import { extensions } from '../../model/extensions'
import type { Layout } from '../../model/types/layout'
import type { Model } from '../../model/types/model'
import { getRenderedColumns } from '../../model/getRenderedColumns'
import type { HostCell, HostColumn, HostRow, Pinning } from '../../model/types/host'
import { createToggleOrder, createTogglePinning } from '../../feature/keepToggleAtItsEnd'
import type { AtomTable } from './atoms'

const SIDES = ['Start', 'Center', 'End']
const TABLE_METHODS = [
  ...['', ...SIDES].flatMap((side) => [`get${side}HeaderGroups`, `get${side}VisibleLeafColumns`]),
  'getVisibleFlatColumns',
  'getColumnIndexes',
  'getColumnOffsets',
  'getCellSpanIndex',
  'getCellSelectionColumnIndexes',
]

type Method = (this: never, ...args: unknown[]) => unknown

export interface Seams {
  column: (prototype: object) => void
  header: (prototype: object) => void
  row: (prototype: object) => void
}

/** Wraps a method, whether its feature installs it earlier, later or not at all. */
function intercept(
  target: object,
  name: string,
  wrap: (method: Method) => Method,
  fallback?: Method,
): void {
  let wrapped: Method | undefined
  function set(method: Method | undefined): void {
    wrapped = method && wrap(method)
  }
  set((target as Record<string, Method>)[name] ?? fallback)
  Object.defineProperty(target, name, {
    get: () => wrapped,
    set,
    enumerable: true,
    configurable: true,
  })
}

/** Makes what renders answer as if collapsed columns were hidden, and nothing else. */
export function leaveOutCollapsed(model: Model, { atoms }: AtomTable): Seams {
  const { table } = model
  const userAtom = atoms.columnVisibility
  let view: { layout: Layout; visibility: Record<string, boolean>; columns: HostColumn[] }
  const maskAtom = { get: () => view.visibility }
  const isMasked = (): boolean => atoms.columnVisibility === maskAtom

  const pinningAtom = atoms.columnPinning
  const pinToggle = createTogglePinning(model, ['start', 'end'])
  const pinningMask = { get: () => pinToggle(pinningAtom?.get() as Pinning) }
  const orderToggle = createToggleOrder(model)

  /** For a method that is to see the toggle pinned. */
  const pinned = (method: Method): Method =>
    function (...args) {
      if (!pinningAtom || atoms.columnPinning === pinningMask) return method.apply(this, args)
      atoms.columnPinning = pinningMask
      try {
        return method.apply(this, args)
      } finally {
        atoms.columnPinning = pinningAtom
      }
    }

  const masked = (method: Method): Method =>
    pinned(function (...args) {
      if (isMasked()) return method.apply(this, args)
      const layout = model.getLayout()
      model.expectRender()
      if (layout !== view?.layout) {
        const visibility = Object.assign(Object.create(null), userAtom?.get())
        for (const id of layout.absent) visibility[id] = false
        view = {
          layout,
          visibility,
          columns: [...layout.rendered],
        }
      }
      atoms.columnVisibility = maskAtom
      try {
        return method.apply(this, args)
      } finally {
        if (userAtom) atoms.columnVisibility = userAtom
        else delete atoms.columnVisibility
      }
    })

  const maskedCells = (method: Method): Method => {
    const getCells = masked(method)
    return function () {
      const isOutermost = !isMasked()
      const cells = getCells.call(this) as HostCell[]
      const withStandIns = extensions.get(model.table)?.withStandIns
      return isOutermost && withStandIns ? withStandIns(view.layout, this, cells) : cells
    }
  }

  // The rest stands in for `columnVisibilityFeature`, on tables that do without it.
  function getIsVisible(this: HostColumn): boolean {
    return !isMasked() || this.getLeafColumns().some(({ id }) => view.visibility[id] !== false)
  }

  function getVisibleCellsByColumnId(this: HostRow): Record<string, HostCell> {
    const cells = this.getAllCells().filter(({ column }) => column.getIsVisible())
    return Object.setPrototypeOf(
      Object.fromEntries(cells.map((cell) => [cell.column.id, cell])),
      null,
    )
  }

  function getVisibleCells(this: HostRow): HostCell[] {
    const cells = getVisibleCellsByColumnId.call(this)
    return getRenderedColumns(table).map(({ id }) => cells[id]!)
  }

  intercept(
    table,
    'getAllLeafColumns',
    (method) =>
      function () {
        return orderToggle(method.call(this) as HostColumn[])
      },
  )
  for (const name of TABLE_METHODS) {
    intercept(
      table,
      name,
      masked,
      name === 'getVisibleLeafColumns' ? () => view.columns : undefined,
    )
  }
  return {
    column(prototype) {
      intercept(prototype, 'getIsVisible', (method) => method, getIsVisible)
      intercept(prototype, 'getIsPinned', pinned)
    },
    header: (prototype) => intercept(prototype, 'getStart', masked),
    row(prototype) {
      intercept(prototype, 'getVisibleCells', maskedCells, getVisibleCells)
      intercept(prototype, 'getVisibleCellsByColumnId', masked, getVisibleCellsByColumnId)
      for (const side of SIDES) intercept(prototype, `get${side}VisibleCells`, maskedCells)
    },
  }
}
