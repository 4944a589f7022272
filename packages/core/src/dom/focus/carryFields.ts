import type { Model } from '../../model/createModel'
import type { HostRow } from '../../model/types/host'
import { FIELD, findOwn } from '../grid/markers'
import { readFieldState, writeFieldState, type FieldState } from './fieldState'
import { hasFocus } from '../grid/focusInside'
import { isSameRecord, locateCells, type Cells, type CellSpot } from '../grid/locateCell'

/** A form field in a cell, as it was last seen. */
interface Sighting extends CellSpot {
  field: HTMLElement
  /** Which of its cell's fields it is. */
  index: number
  state: FieldState
  row: HostRow | undefined
  /** The cell's value in the table's data. */
  value: unknown
  /** The table's rows at the time. */
  rows: unknown
}

export interface FieldCarrier {
  /** Notes what is in the fields, and gives the ids of the columns that hold any. */
  note: () => string[]
  /** Gives fields that have been mounted anew what their last ones held. */
  restore: (isAfterOwnRender: boolean) => void
}

/** Keeps what the user has typed, chosen or ticked when a cell is mounted in another place. */
export function carryFields(
  model: Model,
  container: HTMLElement,
  signal: AbortSignal,
): FieldCarrier {
  const { table } = model
  let noted: HTMLElement[] = []
  let sightings: Sighting[] = []
  /** Those whose cells are nowhere for now, as while details in a dialog are closed. */
  let waiting: Sighting[] = []
  let isRestoring = false

  function findFields(fields: HTMLElement[], cells: Cells): Sighting[] {
    const counts = new Map<HTMLElement, number>()
    const { rows } = table.getRowModel()
    return fields.flatMap((field) => {
      const spot = cells.locate(field)
      if (spot?.columnId === undefined) return []
      const index = counts.get(spot.box) ?? 0
      counts.set(spot.box, index + 1)
      const row = cells.getRow(spot.gridRow)
      const value = row?.getValue(spot.columnId)
      return { ...spot, field, index, state: readFieldState(field), row, value, rows }
    })
  }

  const areAsNoted = (fields: HTMLElement[]): boolean =>
    fields.length === noted.length &&
    fields.every((field, i) => field === noted[i]) &&
    (!sightings[0] || sightings[0].rows === table.getRowModel().rows)

  function note(): string[] {
    const fields = findOwn(container, FIELD)
    // Finding every cell is dear in a long table, and most fits change none.
    if (areAsNoted(fields)) for (const each of sightings) each.state = readFieldState(each.field)
    else sightings = findFields(fields, locateCells(model, container))
    noted = fields
    return sightings.flatMap(({ place, columnId }) => (place === 'header' ? [] : columnId!))
  }

  /** A value is never carried to another record, nor over one that the app has since changed. */
  const isSameValue = (before: Sighting, after: Sighting): boolean =>
    before.place === 'header' ||
    before.rows === after.rows ||
    (!!before.row &&
      !!after.row &&
      isSameRecord(model, before.row, after.row) &&
      (Object.is(before.value, after.value) || before.value instanceof Object))

  function restore(isAfterOwnRender: boolean): void {
    // Vue writes a bound value back on every render, over what is being typed.
    const isLost = ({ field }: Sighting): boolean =>
      !field.isConnected || (isAfterOwnRender && hasFocus(field))
    const lost = [...waiting, ...sightings.filter(isLost)]
    if (!lost.length) return
    const found = findFields(findOwn(container, FIELD), locateCells(model, container))
    const byRow = new Map<unknown, Sighting[]>()
    const rowOf = ({ place, gridRow }: Sighting): unknown => place === 'header' || gridRow
    for (const after of found) byRow.set(rowOf(after), [...(byRow.get(rowOf(after)) ?? []), after])

    const wasWaiting = new Set(waiting)
    const { absent } = model.getLayout()
    waiting = []
    isRestoring = true
    for (const before of lost) {
      const after = byRow
        .get(rowOf(before))
        ?.find(({ columnId, index }) => columnId === before.columnId && index === before.index)
      // Another radio button may have unticked this one on its way out.
      const isNoted = isAfterOwnRender || before.field.matches('[type=radio]')
      const state = isNoted ? before.state : readFieldState(before.field)
      if (!after) {
        if (absent.has(before.columnId!) && before.gridRow?.isConnected)
          waiting.push({ ...before, state })
        continue
      }
      // A cell that the app has mounted anew where it was is the app's business.
      const hasMoved = after.place !== before.place || after.box.tagName !== before.box.tagName
      if ((isAfterOwnRender || hasMoved || wasWaiting.has(before)) && isSameValue(before, after)) {
        writeFieldState(after.field, state, before.field)
      }
    }
    isRestoring = false
    noted = []
    sightings = []
  }

  container.addEventListener(
    'change',
    ({ target }) => {
      if (!isRestoring && (target as Element).matches('[type=radio]')) note()
    },
    { capture: true, signal },
  )
  return { note, restore }
}
