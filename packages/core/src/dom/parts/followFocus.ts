import { findHome } from '../../model/toHolds'
import type { Home } from '../../model/types/layout'
import { focusInside, hasFocus } from '../grid/focusInside'
import { findCellIn, findDataRow, findRecord, locateCell, type CellSpot } from '../grid/locateCell'
import { DETAILS_CELL, DETAILS_HEADER, findAll, FOCUSABLE, TOGGLE, UNSEEN } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { CreatePart, Result } from './part'

/** Where focus is, with enough to find the same control after its cell is mounted anew. */
interface Focus extends CellSpot {
  element: HTMLElement
  /** Which of its cell's controls the element is. */
  index: number
  dataRow: HTMLElement | undefined
  /** Where the layout had its column. */
  home: Home
  /** Whether it was already hidden when it took focus, as when a script focuses a field in a closed row. */
  wasHidden: boolean
  /**
   * - `'resting'`: the user or the app has put focus there.
   * - `'rendering'`: we have had the table rendered since, which may have removed the element.
   * - `'opening'`: its cell is now in a closed row, which this pass is opening.
   * - `'waiting'`: the row has not opened yet, as when a router controls its state. `standIn` has focus.
   */
  state: 'resting' | 'rendering' | 'opening' | 'waiting'
  standIn?: HTMLElement
}

const hasMoved = (grid: Grid, from: Focus): boolean =>
  findHome(grid.layout, from.columnId) !== from.home

function locateFocus(grid: Grid, element: HTMLElement | null): Focus | undefined {
  const cell = locateCell(grid, element)
  if (!cell || !element) return
  return {
    ...cell,
    element,
    index: findAll(cell.box, FOCUSABLE).indexOf(element),
    dataRow: findDataRow(grid, cell),
    home: findHome(grid.layout, cell.columnId),
    wasHidden: !!element.closest(UNSEEN),
    state: 'resting',
  }
}

/** Whether the element is gone or hidden through us, and the user has not put focus elsewhere since. */
function needsNewPlace(grid: Grid, spot: Focus): boolean {
  const { state, element, standIn } = spot
  if (state === 'opening') return true
  const { activeElement, body } = grid.container.ownerDocument
  if (activeElement !== body && !hasFocus(element) && !hasFocus(standIn)) return false
  if (state === 'waiting') return true
  if (element.isConnected)
    return !!element.closest(UNSEEN) || (state === 'rendering' && !hasFocus(element))
  // A cell that replaces its own controls, as an editor that closes does, looks after focus itself.
  return (
    state === 'rendering' ||
    hasMoved(grid, spot) ||
    spot.place === 'details' ||
    element.matches(`${TOGGLE},[data-details-action]`)
  )
}

/** The cells of a column that are in sight, among these rows and in details. */
function findShown(grid: Grid, { columnId }: Focus, rows: (Element | undefined)[]): CellSpot[] {
  return [
    ...grid
      .find(`${DETAILS_CELL},${DETAILS_HEADER}`)
      .filter(({ dataset }) => Object.values(dataset).includes(columnId)),
    ...rows.flatMap((row) => findCellIn(grid, row, columnId) ?? []),
  ]
    .filter((box) => !box.closest('[hidden]'))
    .flatMap((box) => locateCell(grid, box) ?? [])
}

function focusHeader(grid: Grid, from: Focus): HTMLElement {
  const rows = [...grid.headerRows.map(({ row }) => row), from.row!]
  const boxes = findShown(grid, from, rows)
    .filter(({ place, box }) => place === 'header' && box.querySelector(FOCUSABLE))
    .map(({ box }) => box)
  const box = boxes.find((it) => it.textContent.includes(from.element.textContent)) ?? boxes[0]
  if (box) return focusInside(box, from.index)
  const [summary] = grid.find('[data-details-header-row]:not([hidden])')
  return focusInside(summary ?? (from.row?.isConnected ? from.row : grid.element))
}

/** If the focused cell has moved, or a toggle or details have gone, puts focus where it belongs. */
export const followFocus: CreatePart = ({ model, container, signal, getGrid, request }) => {
  let focus: Focus | undefined

  function onFocusIn({ target }: Event): void {
    const next = locateFocus(getGrid(), target as HTMLElement)
    // Details in a dialog take focus as they open, which is not the user moving on.
    if (focus?.state !== 'opening') focus = next
    if (next?.wasHidden) request()
  }

  function forgetIfLeft(): void {
    if (focus?.state !== 'resting' && focus?.state !== 'waiting') return
    const { element, standIn } = focus
    if (hasFocus(element) || hasFocus(standIn)) return
    if (element.isConnected && !element.closest(UNSEEN)) focus = undefined
  }

  container.addEventListener('focusin', onFocusIn, { signal })
  // Chromium also fires this just before it removes an element, so look only afterwards.
  container.addEventListener('focusout', () => queueMicrotask(forgetIfLeft), { signal })

  function focusInBody(grid: Grid, spot: Focus, dataRow: HTMLElement): Result<object> | void {
    const { state } = spot
    const isInDetails = grid.layout.details.some(({ id }) => id === spot.columnId)
    const record =
      isInDetails &&
      (hasMoved(grid, spot) || spot.wasHidden) &&
      findRecord(model.table, grid, { row: dataRow })
    const mustOpen = record && !record.getIsDetailsExpanded()
    if (mustOpen && state !== 'opening' && state !== 'waiting') {
      focus = { ...spot, state: 'opening' }
      return { open: record }
    }

    const cell = findShown(grid, spot, [dataRow]).find((it) => findDataRow(grid, it) === dataRow)
    const toggleIndex = findAll(dataRow, FOCUSABLE).findIndex((it) => it.matches(TOGGLE))
    const target = cell ? focusInside(cell.box, spot.index) : focusInside(dataRow, toggleIndex)
    focus = mustOpen ? { ...spot, state: 'waiting', standIn: target } : locateFocus(grid, target)
  }

  return {
    concerns: ['layout', 'details', 'cells', 'rows'],

    beforeRender(grid) {
      // Focus may have been there before the table was observed.
      focus ??= locateFocus(grid, container.querySelector<HTMLElement>(':focus'))
      if (focus?.state === 'resting' && hasFocus(focus.element)) focus.state = 'rendering'
    },

    afterFit(grid) {
      if (!focus) return
      const spot = focus
      if (!needsNewPlace(grid, focus)) {
        focus = hasFocus(spot.element) ? { ...spot, state: 'resting', wasHidden: false } : undefined
      } else if (spot.place === 'header' || spot.box.matches('[data-details-header-row]>*')) {
        focus = locateFocus(grid, focusHeader(grid, spot))
      } else if (spot.dataRow?.isConnected) {
        return focusInBody(grid, focus, spot.dataRow)
      } else {
        // If the app has removed the row, where focus goes is up to the app.
        focus = undefined
        if (spot.state !== 'resting') focusInside(grid.element)
      }
    },
  }
}
