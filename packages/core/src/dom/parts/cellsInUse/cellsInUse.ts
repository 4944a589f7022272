import { readColumnKey } from '../../../model/settings'
import type { Home, LayoutInputs } from '../../../model/types/layout'
import type { Grid } from '../../grid/readGrid'
import type { CreatePart } from '../part'
import { isTyping } from './isTyping'
import { getUse } from './trackUse'

const ACTIONS = [
  'pointerdown',
  'click',
  'dblclick',
  'contextmenu',
  'keydown',
  'input',
  'change',
  'drop',
  'play',
]

/**
 * Keeps each cell that is in use where it is, since only its framework could give it its state again.
 * A column is held as soon as one of its cells is, and let go at the next change of width or rows.
 */
export const cellsInUse: CreatePart = ({ model, container, signal, getGrid, apply }) => {
  const use = getUse(model)
  /** From an action in the table until the app has answered it. */
  let isActing = false
  let isPointerDown = false
  let lastRows: unknown
  let timers: ReturnType<typeof setTimeout>[] = []

  function findHolds(grid: Grid, mayLetGo: boolean): LayoutInputs {
    const { visible, details, collapsed, folded } = grid.layout
    const old = model.getInputs()
    const holds = new Map<string, Home>(mayLetGo ? [] : old.holds)
    const heldCells = new Map(mayLetGo ? [] : old.heldCells)

    for (const { columnId, place, rowId } of use.findCellsInUse(grid, isActing)) {
      // Content of the app's own may be any of the collapsed columns'.
      const isUnmarked = columnId === undefined && rowId !== undefined
      for (const column of isUnmarked ? details : visible.filter(({ id }) => id === columnId)) {
        const { id } = column
        if (readColumnKey(model.table, column, 'enableRemount')) continue
        const hostId = folded.get(id)
        holds.set(id, hostId ? 'folded' : collapsed.includes(column) ? 'details' : 'grid')
        if (hostId) holds.set(hostId, 'grid')
        if (place === 'details' && rowId !== undefined) {
          heldCells.set(rowId, [...new Set(heldCells.get(rowId)).add(id)])
        }
      }
    }
    const isSame =
      `${[...holds, ...heldCells]}` === `${[...(old.holds ?? []), ...(old.heldCells ?? [])]}`
    return isSame ? {} : { holds, heldCells }
  }

  function hold(): void {
    if (!signal.aborted) apply({ inputs: findHolds(getGrid(), false) })
  }

  function onAction(event: Event): void {
    // What came of the last action, before this one has the app move or close anything.
    if (!isTyping(event)) hold()
    const delay = use.noteAction(getGrid(), event)
    isActing = delay !== undefined || event.composedPath().includes(container)
    isPointerDown = isActing && event.type === 'pointerdown'
    if (!isActing) return
    timers.forEach(clearTimeout)
    timers = (delay && !isTyping(event) ? [0, delay] : [0]).map((ms) =>
      setTimeout(() => {
        hold()
        isActing = false
      }, ms),
    )
  }

  const options = { capture: true, passive: true, signal }
  const { ownerDocument } = container
  for (const type of ACTIONS) ownerDocument.addEventListener(type, onAction, options)
  for (const type of ['pointerup', 'pointercancel']) {
    ownerDocument.addEventListener(type, () => (isPointerDown = false), options)
  }

  return {
    concerns: ['width', 'layout', 'data', 'rows', 'cells', 'text', 'details'],

    beforeFit(grid, changes) {
      const hasNewElements = changes.has('rows') || changes.has('cells') || changes.has('details')
      if (hasNewElements) use.noteMarkup(container)
      const { rows } = model.table.getRowModel()
      // Live data is no reason to move a column under the user's hand.
      const haveRowsChanged =
        changes.has('rows') ||
        changes.has('layout') ||
        (rows !== lastRows && !container.matches(':hover,:focus-within'))
      lastRows = rows
      const mayLetGo = !isPointerDown && (changes.has('width') || (haveRowsChanged && !isActing))
      return { inputs: findHolds(grid, mayLetGo) }
    },

    afterRender: () => use.noteMarkup(container, true),
  }
}
