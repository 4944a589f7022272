import type { Home, Layout } from '../../model/types/layout'
import { focusInside, hasFocus } from '../grid/focusInside'
import { findDataRow, findRecord, locateCell, type CellSpot } from '../grid/locateCell'
import { DETAILS_CELL, DETAILS_HEADER, findAll, FOCUSABLE, TOGGLE, UNSEEN } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { CreatePart, Result } from './part'

/** Where focus is, in terms that outlive the focused element. */
interface FocusSpot extends CellSpot {
  element: HTMLElement
  /** Which of its cell's controls the element is. */
  index: number
  dataRow: HTMLElement | undefined
  /** Where the layout had its column. */
  home: Home
  /** Whether it took focus while out of sight, and not before its row was closed. */
  wasUnseen: boolean
  /** A render of ours has been made, so we answer for whatever became of the element. */
  isOurs?: boolean
  /** Its row has been asked to open, which controlled state, such as a router's, can take a while to. */
  isOpening?: boolean
  /** What holds focus until then. */
  standIn?: HTMLElement
}

function findHome({ collapsed, folded }: Layout, columnId: string | undefined): Home {
  if (!collapsed.some(({ id }) => id === columnId)) return 'grid'
  return folded.has(columnId!) ? 'folded' : 'details'
}

const hasMoved = (grid: Grid, from: FocusSpot): boolean =>
  findHome(grid.layout, from.columnId) !== from.home

function locateFocus(grid: Grid, element: HTMLElement): FocusSpot | undefined {
  const cell = locateCell(grid, element)
  return (
    cell && {
      ...cell,
      element,
      index: findAll(cell.box, FOCUSABLE).indexOf(element),
      dataRow: findDataRow(grid, cell),
      home: findHome(grid.layout, cell.columnId),
      wasUnseen: !!element.closest(UNSEEN),
    }
  )
}

/** Whether it falls to us to give focus a place, and the user has not moved on. */
function isAdrift(grid: Grid, from: FocusSpot): boolean {
  const { element, place, isOurs, standIn } = from
  const { activeElement, body } = grid.container.ownerDocument
  if (activeElement !== body && !hasFocus(element) && !hasFocus(standIn)) return false
  if (element.isConnected)
    return !!(element.closest(UNSEEN) ?? standIn) || (!!isOurs && !hasFocus(element))
  // A cell that replaces its own controls is left to look after focus itself.
  return (
    !!isOurs ||
    hasMoved(grid, from) ||
    place === 'details' ||
    element.matches(`${TOGGLE},[data-details-action]`)
  )
}

/** The cells of a column that are in sight, among these rows and in details. */
function findShown(grid: Grid, { columnId }: FocusSpot, rows: (Element | undefined)[]): CellSpot[] {
  const x = grid.positions[grid.columns.findIndex(({ id }) => id === columnId)]
  return [
    ...grid
      .find(`${DETAILS_CELL},${DETAILS_HEADER}`)
      .filter(({ dataset }) => Object.values(dataset).includes(columnId)),
    ...rows.flatMap((row) => grid.getPlacedRows().get(row!)?.cells[x!] ?? []),
  ]
    .filter((box) => !box.closest('[hidden]'))
    .flatMap((box) => locateCell(grid, box) ?? [])
}

function focusHeader(grid: Grid, from: FocusSpot): HTMLElement {
  const rows = [...grid.headerRows.map(({ row }) => row), from.row!]
  const boxes = findShown(grid, from, rows)
    .filter(({ place, box }) => place === 'header' && box.querySelector(FOCUSABLE))
    .map(({ box }) => box)
  const box = boxes.find((it) => it.textContent.includes(from.element.textContent)) ?? boxes[0]
  if (box) return focusInside(box, from.index)
  const [summary] = grid.find('[data-details-header-row]')
  return focusInside(summary ?? (from.row?.isConnected ? from.row : grid.element))
}

/** If the focused cell has moved, or a toggle or details have gone, puts focus where it belongs. */
export const followFocus: CreatePart = ({ model, container, signal, getGrid, request }) => {
  let spot: FocusSpot | undefined
  /** Where focus was, while its row is rendered open. A dialog that opens takes focus itself. */
  let opening: FocusSpot | undefined

  container.addEventListener(
    'focusin',
    ({ target }) => {
      spot = locateFocus(getGrid(), target as HTMLElement)
      if (spot?.wasUnseen) request()
    },
    { signal },
  )
  container.addEventListener(
    'focusout',
    // Chromium also fires this just before it removes an element, so look again afterwards.
    () =>
      queueMicrotask(() => {
        if (!spot || spot.isOurs || hasFocus(spot.element) || hasFocus(spot.standIn)) return
        if (spot.element.isConnected && !spot.element.closest(UNSEEN)) spot = undefined
      }),
    { signal },
  )

  function focusInBody(grid: Grid, from: FocusSpot, dataRow: HTMLElement): Result | void {
    const isInDetails = grid.layout.details.some(({ id }) => id === from.columnId)
    const record =
      isInDetails &&
      (hasMoved(grid, from) || from.wasUnseen) &&
      findRecord(model.table, grid, { row: dataRow })
    const mustOpen = record && !record.getIsDetailsExpanded()
    if (mustOpen && !from.isOpening) {
      opening = { ...from, isOpening: true }
      return { open: record }
    }

    const cell = findShown(grid, from, [dataRow]).find((it) => findDataRow(grid, it) === dataRow)
    const toggleIndex = findAll(dataRow, FOCUSABLE).findIndex((it) => it.matches(TOGGLE))
    const target = cell ? focusInside(cell.box, from.index) : focusInside(dataRow, toggleIndex)
    spot = mustOpen ? { ...from, standIn: target } : locateFocus(grid, target)
  }

  return {
    concerns: ['layout', 'details', 'cells', 'rows'],

    beforeRender(grid) {
      // Focus may have been there before the table was observed.
      const focused = container.querySelector<HTMLElement>(':focus')
      spot ??= focused ? locateFocus(grid, focused) : undefined
      if (spot && hasFocus(spot.element)) spot.isOurs = true
    },

    afterFit(grid) {
      const from = opening ?? spot
      const isOpening = !!opening
      opening = undefined
      if (!from) return
      if (!isOpening && !isAdrift(grid, from)) {
        spot = hasFocus(from.element) ? { ...from, isOurs: false, wasUnseen: false } : undefined
      } else if (from.place === 'header' || from.box.matches('[data-details-header-row]>*')) {
        spot = locateFocus(grid, focusHeader(grid, from))
      } else if (from.dataRow?.isConnected) {
        return focusInBody(grid, from, from.dataRow)
      } else {
        // Rows are the app's to remove, unless a render of ours has replaced them.
        spot = undefined
        if (from.isOurs) focusInside(grid.element)
      }
    },
  }
}
