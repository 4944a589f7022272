import type { Model } from '../../../model/createModel'
import { findRecord, locateCell, type CellSpot } from '../../grid/locateCell'
import { FIELD, findAll, FOCUSABLE, TOGGLE } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'
import { findPopups, isOpen } from './findPopups'
import { isTyping } from './isTyping'
import { beginOperation, compare, isChanged, type Operation } from './operation'
import { readLook } from './readLook'
import { readSource, type Source } from './readSource'
import { hasOtherValue, isTaken, noteEdit, noteFields } from './trackFields'

/** What is known of the use of one table's cells. */
export interface Use {
  /** After the markup has changed. With `isOurs`, by a render that the user had no part in. */
  noteMarkup: (container: HTMLElement, isOurs?: boolean) => void
  /** Before the app hears of an action. Gives for how long something may come of it, if it is on a cell. */
  noteAction: (grid: Grid, event: Event) => number | undefined
  findCellsInUse: (grid: Grid, isJustActed: boolean) => CellSpot[]
}

/** How long a control may take to answer. Anything else that is pressed must do so at once. */
const CONTROL_MS = 3000
const AT_ONCE_MS = 50

const isPlaying = (media: HTMLMediaElement): boolean =>
  !media.paused && !media.ended && !(media.autoplay && media.muted)

function trackUse(model: Model): Use {
  const operations = new Map<HTMLElement, Operation>()
  /** The last that the user worked on, until they act somewhere else, and what was open before. */
  let current: { operation: Operation; popups: HTMLElement[]; mayOpen?: boolean } | undefined
  let fields: HTMLElement[] = []
  /** Fields in custom elements, which no selector finds, with the elements that they are in. */
  const hosts = new Map<HTMLElement, HTMLElement>()
  let lastData: unknown[] = []

  const getSource = (grid: Grid, spot: CellSpot): Source =>
    readSource(
      model,
      spot,
      spot.place === 'header' ? undefined : findRecord(model.table, grid, spot),
    )

  function findOperated(grid: Grid, isJustActed: boolean): CellSpot[] {
    if (current?.mayOpen) {
      const { operation, popups } = current
      for (const box of findPopups(grid.container)) {
        if (!popups.includes(box) && !box.contains(grid.container)) operation.popups.add(box)
      }
    }
    return [...operations.values()].flatMap((operation) => {
      const { spot, popups, expires } = operation
      const { box } = spot
      if (box.isConnected) {
        compare(operation, getSource(grid, spot), isJustActed && operation === current?.operation)
        const isExpanded = box.querySelector('[aria-haspopup][aria-expanded=true]')
        if (isChanged(operation) || isExpanded || [...popups].some(isOpen)) return spot
      }
      const hasCaret = box.matches(':focus-within') && box.querySelector(FIELD)
      if (box.isConnected && (hasCaret || performance.now() < expires)) return []
      operations.delete(box)
      if (operation === current?.operation) current = undefined
      return []
    })
  }

  function findEdited(grid: Grid): CellSpot[] {
    const data = [
      model.table.getRowModel().rows,
      model.getState('rowSelection'),
      model.getState('globalFilter'),
    ]
    const isDataNew = data.some((part, i) => part !== lastData[i])
    lastData = data
    for (const field of hosts.keys()) if (!field.isConnected) hosts.delete(field)
    return [...fields, ...hosts.keys()].flatMap((field) => {
      const spot =
        field.isConnected && hasOtherValue(field) && locateCell(grid, hosts.get(field) ?? field)
      if (!spot) return []
      const saved = (current?.operation.spot.box === spot.box && current.operation.saved) || []
      return isTaken(field, getSource(grid, spot), saved, isDataNew) ? [] : spot
    })
  }

  return {
    noteMarkup(container, isOurs) {
      fields = noteFields(findAll(container, FIELD))
      if (isOurs) for (const each of operations.values()) each.look = readLook(each.spot.box)
    },

    noteAction(grid, event) {
      const path = event.composedPath() as HTMLElement[]
      const target = path.find((each) => grid.container.contains(each.nodeType ? each : null))
      const spot = target && !target.closest(TOGGLE) ? locateCell(grid, target) : undefined
      const operation = spot
        ? (operations.get(spot.box) ?? beginOperation(spot, getSource(grid, spot)))
        : [...operations.values()].find(({ popups }) => path.some((box) => popups.has(box)))
      if (operation !== current?.operation) {
        current = operation && { operation, popups: findPopups(grid.container) }
      }
      if (!operation) return
      current!.mayOpen = !isTyping(event)

      const inner = path[0]!
      if (target && inner !== target) {
        // A custom element keeps its field in a shadow root, or is one itself.
        const field = [inner, target].find((each) => 'value' in each || 'checked' in each)
        if (field) hosts.set(noteFields([field])[0]!, target)
      }
      if (event.type === 'input' || event.type === 'change') noteEdit(inner)
      const control = target?.closest(`${FOCUSABLE},label,[role]`)
      const isControl = !spot || (!!control && control !== spot.box && spot.box.contains(control))
      const delay = isControl && current!.mayOpen ? CONTROL_MS : AT_ONCE_MS
      operation.saved = undefined
      operation.expires = performance.now() + delay
      operations.set(operation.spot.box, operation)
      return delay
    },

    findCellsInUse: (grid, isJustActed) => [
      ...findOperated(grid, isJustActed),
      ...findEdited(grid),
      ...(grid.find('video,audio') as HTMLMediaElement[])
        .filter(isPlaying)
        .flatMap((media) => locateCell(grid, media) ?? []),
    ],
  }
}

const uses = new WeakMap<Model, Use>()

/** It belongs to the table, and so outlives an observer that `Activity` or `KeepAlive` stops. */
export function getUse(model: Model): Use {
  if (!uses.has(model)) uses.set(model, trackUse(model))
  return uses.get(model)!
}
