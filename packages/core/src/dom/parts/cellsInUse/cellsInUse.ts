import { explainHolds } from '../../../model/explainHolds'
import { canRemount, toHolds } from '../../../model/toHolds'
import { findCaret } from '../../grid/focusInside'
import { locateCell, type CellSpot } from '../../grid/locateCell'
import { FIELD, TOGGLE } from '../../grid/markers'
import { CHANGES } from '../../watch/change'
import { listen } from '../../watch/listen'
import type { CreatePart } from '../part'
import { prepareToWatchPage } from './prepareToWatchPage'
import { readCellMarkup } from './readCellMarkup'
import { readOwnValue, type OwnValue, type Watcher } from './readOwnValue'
import { trackOpeners, type Openers } from './trackOpeners'
import { watchCell } from './watchCell'
import { watchField } from './watchField'
import { watchPress } from './watchPress'

/** What is known of the use of one table's cells. */
interface Use {
  /** The cells that the user has worked in. */
  cells: Map<HTMLElement, Watcher>
  /** Every field. One in a shadow root has the custom element around it as its `host`. */
  fields: Map<HTMLElement, { host: HTMLElement; isDraft: Watcher }>
  openers: Openers
}

/** By table, so that it outlives an observer that `Activity` or `KeepAlive` stops. */
const uses = new WeakMap<object, Use>()

const isPlaying = (media: HTMLMediaElement): boolean =>
  !media.paused && !media.ended && !(media.autoplay && media.muted)

/** Keeps each cell that is in use where it is, since a cell that moves is mounted anew. */
export const cellsInUse: CreatePart = ({ model, container, signal, getGrid, apply, request }) => {
  if (!uses.has(model))
    uses.set(model, { cells: new Map(), fields: new Map(), openers: trackOpeners() })
  const { cells, fields, openers } = uses.get(model)!
  /** Each cell's markup from before a script could style it for the pointer or for focus. */
  const onArrival = new WeakMap<HTMLElement, string>()
  const page = container.ownerDocument
  /** Whether a column may be waiting for the pointer to come up. */
  let isWaiting = false
  const getIsPressed = watchPress(page, signal, () => isWaiting && compareSoon())
  /** The cell of the last action, if that was the first in it. */
  let newCell: HTMLElement | undefined
  /** Set from an event until the next frame. No column moves meanwhile: Tab may be on its way to a field in it. */
  let frame: number | undefined

  const locate = (element?: Element): CellSpot | undefined => locateCell(getGrid(), element ?? null)
  const readOwn = (box: Element): OwnValue => readOwnValue(model.table, getGrid(), box)

  function compareSoon(): void {
    frame ??= requestAnimationFrame(() => {
      frame = undefined
      request()
    })
  }

  function watchFields(list: HTMLElement[], host?: HTMLElement): void {
    const fresh = list.filter((field) => !fields.has(field))
    if (!fresh.length) return
    // An effect that fills a field in is part of mounting it, and may run just after the next paint.
    const mounted = new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)))
    for (const field of fresh) {
      const box = locate(host ?? field)?.box ?? field
      fields.set(field, {
        host: host ?? field,
        isDraft: watchField(field, box, readOwn(box), mounted),
      })
    }
  }

  /** The cells that have state to lose. */
  function findChanged(): CellSpot[] {
    const found = [...openers.find()]
    for (const [box, isChanged] of cells) {
      if (!container.contains(box)) cells.delete(box)
      else if (isChanged(readOwn)) found.push(box)
    }
    for (const [field, { host, isDraft }] of fields) {
      if (!container.contains(host)) fields.delete(field)
      else if (isDraft(readOwn)) found.push(host)
    }
    return [...found, ...(getGrid().find('video,audio') as HTMLMediaElement[]).filter(isPlaying)]
      .flatMap((element) => locate(element) ?? [])
      .filter((spot) => !canRemount(model.table, spot))
  }

  /** At once, since the app may answer this very event by closing a row or hiding a column. */
  function hold(spots: CellSpot[]): void {
    apply({ inputs: toHolds(model, getGrid().layout, spots, true) })
    compareSoon()
  }

  function onAction(event: Event & { key?: string }): void {
    const path = event.composedPath() as HTMLElement[]
    const [inner, target] = [path[0]!, path.find((it) => it.nodeType && container.contains(it))]
    // Radix and Reka tell a form of a new value by events on a hidden input.
    if (event.key === 'Tab' || event.key === 'Shift' || target?.matches('input[aria-hidden]'))
      return
    newCell = undefined
    const spot = target?.closest(TOGGLE) ? undefined : target && locate(target)
    const box = spot?.box
    openers.leaveOthers(inner, box)
    if (!box) return target && hold(findChanged())

    openers.enter(box, container)
    // A custom element keeps its field in a shadow root, or is one itself.
    const field = [inner, target!].find((it) => 'value' in it || 'checked' in it)
    if (field && inner !== target) watchFields([field], target)
    fields.get(field ?? inner)?.isDraft(readOwn, event)
    // A header's buttons set the table's state, and a link leads elsewhere.
    if (spot.place !== 'header' && !target!.closest('a[href]:not([role=button])')) {
      if (!cells.has(box)) {
        cells.set(box, watchCell(box, onArrival.get(box)))
        newCell = box
      }
      cells.get(box)!(readOwn, event)
    }
    hold([spot])
    watchPage()
  }

  // Not `change`: Chromium sends that as it removes an edited input, after the data has taken it.
  listen(page, ['pointerdown', 'click', 'keydown', 'input', 'drop'], signal, onAction)
  listen(container, ['focusout', 'change', 'play', 'pause', 'toggle'], signal, compareSoon)
  listen(container, ['pointerover', 'focus'], signal, (event) => {
    const spot = locate(event.target as Element)
    if (!spot) return
    const { box } = spot
    if (!box.contains((event as FocusEvent).relatedTarget as Node))
      onArrival.set(box, readCellMarkup(box, readOwn(box).text))
    if (event.type === 'focus' && findCaret(container)) hold([spot])
  })
  // A finger that comes down on a cell and then scrolls the page has done nothing in it.
  listen(container, ['pointercancel'], signal, () => cells.delete(newCell!))

  // A cell is free once "Copied" has gone from it or its menu has closed, and no event tells of that.
  const watchPage = prepareToWatchPage(container, signal, (nodes) => {
    const isInCell = [...cells.keys()].some((box) => nodes.some((node) => box.contains(node)))
    const isOutside = nodes.some((node) => !container.contains(node))
    if (isInCell || (isOutside && openers.haveChanged())) compareSoon()
  })
  if (cells.size || openers.find().length) watchPage()

  return {
    concerns: CHANGES,

    beforeFit({ layout, find }) {
      // Only a server's markup can have been typed in before its first fit, which moves many fields.
      if (!model.getAdapter()?.isClientRendered) watchFields(find(FIELD))
      isWaiting = getIsPressed() && !!model.getInputs().holds?.size
      const spots = findChanged().concat(locate(findCaret(container)) ?? [])
      const inputs = toHolds(model, layout, spots, isWaiting || !!frame)
      return { inputs, endsFit: model.getAdapter()?.wouldRemount?.([...inputs.holds.keys()]) }
    },

    afterFit({ find }, changes) {
      watchFields(find(FIELD))
      if (process.env.NODE_ENV !== 'production' && changes.has('width'))
        explainHolds(model, findChanged)
    },
  }
}
