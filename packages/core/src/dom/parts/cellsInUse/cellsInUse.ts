import { explainHolds } from '../../../model/explainHolds'
import { canRemount, toHolds } from '../../../model/toHolds'
import type { CellsInUseInputs } from '../../../model/types/inputs'
import { isOverflowing } from '../../grid/box'
import { findCaret } from '../../grid/focusInside'
import { locateCell, type CellSpot } from '../../grid/locateCell'
import { FIELD, TOGGLE } from '../../grid/markers'
import { windowOf } from '../../grid/windowOf'
import { type Change } from '../../watch/change'
import { listen } from '../../watch/listen'
import type { CreatePart } from '../part'
import { readCellMarkup } from './readCellMarkup'
import { readOwnValue, type OwnValue, type Watcher } from './readOwnValue'
import { trackOpeners, type Openers } from './trackOpeners'
import { watchCell, type Reading } from './watchCell'
import { watchField } from './watchField'
import { watchForRelease } from './watchForRelease'
import { watchIdentity } from './watchIdentity'
import { watchPress } from './watchPress'

/** What is known of the use of one table's cells. */
interface Use {
  /** The cells that the user has worked in. */
  cells: Map<HTMLElement, { isChanged: Watcher; isReplaced: ReturnType<typeof watchIdentity> }>
  /** Every field. One in a shadow root has the custom element around it as its `host`. */
  fields: Map<HTMLElement, { host: HTMLElement; isDraft: Watcher }>
  openers: Openers
}

/** By table, so that it outlives an observer that `Activity` or `KeepAlive` stops. */
const uses = new WeakMap<object, Use>()

/** A link that leads elsewhere. Bootstrap's menus open from links that do not. */
const LINK = 'a[href]:not([href="#"],[role=button],[aria-expanded])'

/** What live values bring. While the table does not overflow, it moves no column. */
const LIVE_CHANGES: Change[] = ['data', 'text', 'cells']

const isPlaying = (media: HTMLMediaElement): boolean =>
  !media.paused && !media.ended && !(media.autoplay && media.muted)

/** Keeps each cell that is in use where it is, since a cell that moves is mounted anew. */
export const cellsInUse: CreatePart<CellsInUseInputs> = ({
  model,
  container,
  signal,
  getGrid,
  apply,
  request,
}) => {
  if (!uses.has(model))
    uses.set(model, { cells: new Map(), fields: new Map(), openers: trackOpeners() })
  const { cells, fields, openers } = uses.get(model)!
  /** Each cell's markup from before a script could style it for the pointer or for focus. */
  const onArrival = new WeakMap<HTMLElement, Reading>()
  const view = windowOf(container)
  /** Whether a column may be waiting for the pointer to come up. */
  let isWaiting = false
  const getIsPressed = watchPress(container.ownerDocument, signal, () => isWaiting && compareSoon())
  const watchOnly = watchForRelease(container, signal, compareSoon)
  /** The cell of the last action, if that was the first in it. */
  let newCell: HTMLElement | undefined
  /** Set from an event until the next frame. No column moves meanwhile: Tab may be on its way to a field in it. */
  let frame: number | undefined

  const locate = (element?: Element): CellSpot | undefined =>
    element && locateCell(getGrid(), element)
  const readOwn = (box: Element): OwnValue => readOwnValue(model.table, getGrid(), box)

  function compareSoon(): void {
    frame ??= view.requestAnimationFrame(() => {
      frame = undefined
      request()
    })
  }

  function watchFields(list: HTMLElement[], host?: HTMLElement): void {
    const fresh = list.filter((field) => !fields.has(field))
    if (!fresh.length) return
    // An effect that fills a field in is part of mounting it, and may run just after the next paint.
    const mounted = new Promise((resolve) => view.requestAnimationFrame(() => setTimeout(resolve)))
    for (const field of fresh) {
      const box = locate(host ?? field)?.box ?? field
      fields.set(field, {
        host: host ?? field,
        isDraft: watchField(field, box, readOwn(box), mounted),
      })
    }
  }

  function forgetIfGone(box: HTMLElement): void {
    if (!container.contains(box) || cells.get(box)?.isReplaced(getGrid())) cells.delete(box)
  }

  /** The cells that have state to lose. */
  function findChanged(): CellSpot[] {
    const found = [...openers.popups.keys()]
    for (const box of cells.keys()) {
      forgetIfGone(box)
      if (cells.get(box)?.isChanged(readOwn)) found.push(box)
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
    const spot = target?.closest(TOGGLE) ? undefined : locate(target)
    const box = spot?.box
    const popupCount = openers.popups.size
    openers.noteAction(container, inner, box)
    if (openers.popups.size !== popupCount) compareSoon()
    if (!box) return target && hold(findChanged())

    // A custom element keeps its field in a shadow root, or is one itself.
    const field = [inner, target!].find((it) => 'value' in it || 'checked' in it)
    if (field && inner !== target) watchFields([field], target)
    fields.get(field ?? inner)?.isDraft(readOwn, event)
    // A header's buttons set the table's state, and a link leads elsewhere.
    if (spot.place !== 'header' && !target!.closest(LINK)) {
      forgetIfGone(box)
      if (!cells.has(box)) {
        cells.set(box, {
          isChanged: watchCell(box, onArrival.get(box)),
          isReplaced: watchIdentity(model.table, getGrid(), box),
        })
        newCell = box
      }
      cells.get(box)!.isChanged(readOwn, event)
    }
    hold([spot])
  }

  // On the window, since Bootstrap opens a menu from a capturing listener on the document.
  // Not `change`: Chromium sends that as it removes an edited input, after the data has taken it.
  listen(view, ['pointerdown', 'click', 'keydown', 'input', 'drop'], signal, onAction)
  listen(container, ['focusout', 'change', 'play', 'pause', 'toggle'], signal, compareSoon)
  listen<FocusEvent>(container, ['pointerover', 'focus'], signal, (event) => {
    const spot = locate(event.target as Element)
    if (!spot) return
    const { box } = spot
    if (!box.contains(event.relatedTarget as Node))
      onArrival.set(box, { markup: readCellMarkup(box), own: readOwn(box) })
    if (event.type === 'focus' && findCaret(container)) hold([spot])
  })
  // A finger that comes down on a cell and then scrolls the page has done nothing in it.
  listen(container, ['pointercancel'], signal, () => cells.delete(newCell!))

  return {
    beforeFit(grid, changes) {
      const { layout, find } = grid
      // Only a server's markup can have been typed in before its first fit, which moves many fields.
      if (!model.adapter?.isClientRendered) watchFields(find(FIELD))
      isWaiting = getIsPressed() && !!model.getInputs().holds?.size
      const isLive = [...changes].every((change) => LIVE_CHANGES.includes(change))
      openers.search(() => !isLive || isOverflowing(grid))
      const spots = findChanged().concat(locate(findCaret(container)) ?? [])
      watchOnly([...cells.keys()], [...openers.popups.values()])
      const inputs = toHolds(model, layout, spots, isWaiting || !!frame)
      if (!model.adapter?.wouldRemount?.([...inputs.holds.keys()])) return { inputs }
      // Any render would lose the cell, so no column is let go either. Only a new table's cannot wait.
      apply({ inputs: toHolds(model, layout, spots, true) })
      return { endsFit: true, defersRenders: !!model.getInputs().width }
    },

    afterFit({ find }, changes) {
      watchFields(find(FIELD))
      if (process.env.NODE_ENV !== 'production' && changes.has('width'))
        explainHolds(model, findChanged)
    },
  }
}
