import type { Model } from '../../model/createModel'
import { focusInside, hasFocus } from './focusInside'
import { findGridCells, findRow, locateFocus, type Spot } from './locateFocus'
import { DETAILS_CELL, findAll, findGrid, findOwn, FOCUSABLE, PANEL, TOGGLE } from '../markers'

function copySelection(from: Partial<HTMLInputElement>, to: Partial<HTMLInputElement>): void {
  if (from.selectionStart != null && to.selectionStart != null) {
    to.setSelectionRange?.(from.selectionStart, from.selectionEnd!)
  }
}

/**
 * Follows focus in a container. Returns a function for after each render: if the focused cell has
 * moved, or the focused toggle or details have gone, it puts focus where it belongs.
 */
export function carryFocus(
  { table, getLayout }: Model,
  container: HTMLElement,
  flush: (change: () => void) => unknown,
  signal: AbortSignal,
): () => Promise<void> {
  const { ownerDocument } = container
  /** `waiting` holds focus while the row's details are still to open. */
  let spot: (Spot & { waiting?: HTMLElement }) | undefined

  const follow = (element: EventTarget | null): void => {
    spot = element ? locateFocus(table, container, element as HTMLElement) : undefined
  }
  // Chromium also fires this just before it removes an element, so look again afterwards.
  const onFocusOut = (): void =>
    queueMicrotask(() => {
      if (spot?.element.isConnected && !hasFocus(spot.element)) spot = undefined
    })
  container.addEventListener('focusin', (event) => follow(event.target), { signal })
  container.addEventListener('focusout', onFocusOut, { signal })
  follow(container.querySelector(':focus'))

  return async () => {
    const from = spot
    if (!from || from.element.isConnected) return
    spot = undefined
    const { element, gridRow, columnId, isInDetails, waiting } = from
    if (ownerDocument.activeElement !== ownerDocument.body && !hasFocus(waiting)) return

    const { absent, details } = getLayout()
    const hasMoved = columnId !== undefined && absent.has(columnId) !== isInDetails
    if (!gridRow?.isConnected) {
      // A group's header row can go with its columns. Other rows are the app's to remove.
      if (hasMoved) focusInside(findGrid(container) ?? container)
      return
    }
    // A cell that replaces its own controls is left to look after focus itself.
    if (!hasMoved && !isInDetails && !element.matches(TOGGLE)) return

    const row = details.some(({ id }) => id === columnId) && findRow(table, container, gridRow)
    const mustOpen = (): boolean => hasMoved && !!row && !row.getIsDetailsExpanded()
    if (row && mustOpen() && !waiting) await flush(() => row.toggleDetailsExpanded(true))
    const cell = row
      ? findOwn(container, DETAILS_CELL).find(
          (box) =>
            box.dataset.detailsCell === columnId &&
            box.closest(PANEL)?.id === row.getDetailsPanelProps().id,
        )
      : findGridCells(table, container, gridRow).find(([id]) => id === columnId)?.[1]

    const toggleIndex = findAll(gridRow, FOCUSABLE).findIndex((control) => control.matches(TOGGLE))
    const target = cell ? focusInside(cell, from.index) : focusInside(gridRow, toggleIndex)
    if (cell) copySelection(element, target)
    // Controlled state, such as a router's, can take longer than one flush.
    if (mustOpen()) spot = { ...from, waiting: target }
    // A window in the background gets no `focusin`.
    else follow(target)
  }
}
