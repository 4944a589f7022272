import type { Model } from '../../model/createModel'
import type { Layout } from '../../model/types/layout'
import { findAll, findGrid, findOwn, FOCUSABLE, KEPT, OWN_ROW, TOGGLE } from '../grid/markers'
import type { Use } from '../watch/watchUse'
import { focusInside, hasFocus } from '../grid/focusInside'
import { locateCells, type Cells, type CellSpot } from '../grid/locateCell'

/** Where focus is, in terms that outlive the focused element. */
interface FocusSpot extends CellSpot {
  element: HTMLElement
  /** Which of its cell's controls the element is. */
  index: number
  /** Where the layout had its column. */
  home: string
  /** A render of ours is under way, so we answer for whatever becomes of the element. */
  isOurs?: boolean
  /** What holds focus while the row's details are still to open. */
  waiting?: HTMLElement
}

type Render = (change: () => void) => Promise<void>

export interface FocusCarrier {
  /** While the page still shows the layout. */
  beforeFit: () => void
  /** Once the layout has changed, and before the page does. */
  beforeRender: () => void
  /** If the focused cell has moved, or a toggle or details have gone, puts focus where it belongs. */
  carry: (render: Render) => Promise<void>
}

function findHome({ collapsed, folded }: Layout, columnId: string | undefined): string {
  if (!collapsed.some(({ id }) => id === columnId)) return 'grid'
  return folded.has(columnId!) ? 'folded' : 'details'
}

function copySelection(from: Partial<HTMLInputElement>, to: Partial<HTMLInputElement>): void {
  if (from.selectionStart != null && to.selectionStart != null) {
    to.setSelectionRange?.(from.selectionStart, from.selectionEnd!)
  }
}

export function carryFocus(
  model: Model,
  container: HTMLElement,
  use: Use,
  onFocusInClosedRow: () => void,
  signal: AbortSignal,
): FocusCarrier {
  const { ownerDocument } = container
  let spot: FocusSpot | undefined
  /** Focus outside the table, which may be in the menu of the cell that was last touched. */
  let outside: { element: Element; owner: FocusSpot | undefined } | undefined
  /** The layout that the page shows, which the model's runs ahead of. */
  let shown = model.getLayout()

  const hasMoved = (from: FocusSpot): boolean =>
    findHome(model.getLayout(), from.columnId) !== from.home

  function locate(
    element: HTMLElement,
    cells = locateCells(model, container),
  ): FocusSpot | undefined {
    const row = element.closest<HTMLElement>(OWN_ROW)
    const cell: CellSpot | undefined =
      cells.locate(element) ??
      (row
        ? {
            box: row,
            gridRow: row.previousElementSibling as HTMLElement,
            columnId: undefined,
            place: 'details',
          }
        : undefined)
    if (!cell) return
    const index = findAll(cell.box, FOCUSABLE).indexOf(element)
    return { ...cell, element, index, home: findHome(shown, cell.columnId) }
  }

  function focusHeader(
    { columnId, index, gridRow, element }: FocusSpot,
    cells: Cells,
  ): HTMLElement {
    const own = cells
      .findAll(columnId)
      .filter(
        ({ place, box }) =>
          place === 'header' && box.querySelector(FOCUSABLE) && !box.closest('[hidden]'),
      )
    const box = (own.find(({ box }) => box.textContent.includes(element.textContent)) ?? own[0])
      ?.box
    if (box) return focusInside(box, index)
    const [summary] = findOwn(container, '[data-details-header-row]')
    return focusInside(
      summary ?? (gridRow?.isConnected ? gridRow : (findGrid(container) ?? container)),
    )
  }

  container.addEventListener(
    'focusin',
    ({ target }) => {
      spot = locate(target as HTMLElement)
      if (spot?.place === 'kept') onFocusInClosedRow()
    },
    { signal },
  )
  container.addEventListener(
    'focusout',
    // Chromium also fires this just before it removes an element, so look again afterwards.
    () =>
      queueMicrotask(() => {
        if (!spot || spot.isOurs || hasFocus(spot.element)) return
        if (spot.element.isConnected && !spot.element.closest(KEPT)) spot = undefined
      }),
    { signal },
  )
  const focused = container.querySelector<HTMLElement>(':focus')
  if (focused) queueMicrotask(() => (spot ??= locate(focused)))

  /** Whether it falls to us to give focus a place, and the user has not moved on. */
  function isAdrift(from: FocusSpot): boolean {
    const { element, place, isOurs, waiting } = from
    const { activeElement, body } = ownerDocument
    if (activeElement !== body && !hasFocus(element) && !hasFocus(waiting)) return false
    if (element.isConnected)
      return !!element.closest(KEPT) || (!!isOurs && !hasFocus(element)) || !!waiting
    // A cell that replaces its own controls is left to look after focus itself.
    return (
      !!isOurs ||
      hasMoved(from) ||
      place === 'details' ||
      place === 'kept' ||
      element.matches(`${TOGGLE},[data-details-action],[data-details-summary]`)
    )
  }

  async function focusInBody(from: FocusSpot, render: Render): Promise<void> {
    const { element, gridRow, columnId, index, waiting } = from
    const isInDetails = model.getLayout().details.some(({ id }) => id === columnId)
    const row = isInDetails && locateCells(model, container).getRow(gridRow)
    const mustOpen = (): boolean =>
      !!row && !row.getIsDetailsExpanded() && (hasMoved(from) || from.place === 'kept')
    if (row && mustOpen() && !waiting) await render(() => row.toggleDetailsExpanded(true))

    const cells = locateCells(model, container)
    const cell = cells
      .findAll(columnId)
      .find((each) => columnId !== undefined && each.gridRow === gridRow && each.place !== 'kept')
    const toggleIndex = findAll(gridRow!, FOCUSABLE).findIndex((it) => it.matches(TOGGLE))
    const target = cell ? focusInside(cell.box, index) : focusInside(gridRow!, toggleIndex)
    if (cell) copySelection(element, target)
    // Controlled state, such as a router's, can take longer than one flush.
    spot = mustOpen() ? { ...from, waiting: target } : locate(target, cells)
  }

  return {
    beforeFit() {
      shown = model.getLayout()
      const { activeElement, body } = ownerDocument
      const cell = use.lastTouched as HTMLElement | undefined
      const isOutside =
        activeElement &&
        activeElement !== body &&
        !activeElement.contains(container) &&
        !container.contains(activeElement)
      const opener =
        isOutside &&
        cell?.isConnected &&
        cell.querySelector<HTMLElement>('[aria-expanded=true],[aria-haspopup],button')
      outside = opener ? { element: activeElement, owner: locate(opener) } : undefined
    },

    beforeRender() {
      if (!spot || !hasFocus(spot.element)) return
      spot.isOurs = true
      // A cell that commits on blur gets no such event from being unmounted.
      if (hasMoved(spot)) spot.element.blur()
    },

    async carry(render) {
      shown = model.getLayout()
      if (outside?.owner && !outside.element.isConnected) spot = { ...outside.owner, isOurs: true }
      outside = undefined
      const from = spot
      if (!from) return
      if (!isAdrift(from)) {
        spot = hasFocus(from.element) ? { ...from, isOurs: false } : undefined
      } else if (from.place === 'header' || from.box.matches('thead *')) {
        const cells = locateCells(model, container)
        const target = focusHeader(from, cells)
        copySelection(from.element, target)
        spot = locate(target, cells)
      } else if (from.gridRow?.isConnected) {
        await focusInBody(from, render)
      } else {
        // Rows are the app's to remove, unless a render of ours has replaced them.
        spot = undefined
        if (from.isOurs) focusInside(findGrid(container) ?? container)
      }
    },
  }
}
