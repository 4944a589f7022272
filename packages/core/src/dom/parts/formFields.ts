import { toId } from '../../fit/keyOf'
import type { FormFieldsInputs } from '../../model/types/inputs'
import { locateCell } from '../grid/locateCell'
import { DETAILS_CELL, FIELD, findAll, PANEL } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import { isVirtual } from '../watch/findBoxesToWatch'
import type { CreatePart, Result } from './part'

/** In the hidden list that keeps mounted the cells which the app's own details do not render. */
const REST = '[data-details-rest] *'

/** Enter in a field presses the first of these in its form. */
const SUBMIT = 'button:not([type=button],[type=reset]),[type=submit],[type=image]'

const readName = (field: Element): string | null => field.getAttribute('name')

/** Ties two columns. With a tied to b already, tying b to c gives one set of a, b and c. */
function tie(ties: string[][], a: string, b: string): string[][] {
  const touched = ties.filter((ids) => ids.includes(a) || ids.includes(b))
  if (touched[0]?.includes(a) && touched[0].includes(b)) return ties
  return [...ties.filter((ids) => !touched.includes(ids)), [...new Set([a, b, ...touched.flat()])]]
}

/**
 * Keeps a form the same at any width. It tells the layout which cells must stay mounted, which
 * columns must move together, and which cells the app's own details leave out.
 */
export const formFields: CreatePart<FormFieldsInputs> = ({ model }) => {
  const fieldIds = new Set(model.getInputs().fieldIds)
  let ties = (model.getInputs().ties ?? []) as string[][]
  /** For each field's name, the column that it was last seen in. */
  const columnsByName = new Map<string, string>()
  const leftOut = new Map(model.getInputs().leftOut)

  function readFields(grid: Grid): void {
    let row: unknown
    /** The fields of this row so far whose order matters. Submit buttons all count as one name. */
    let ordered: { form: HTMLFormElement; key: string; columnId: string }[] = []
    for (const field of grid.find(`${FIELD},${SUBMIT}`)) {
      const { form } = field as Partial<HTMLInputElement>
      if (!form && field.matches('button')) continue
      const spot = locateCell(grid, field)
      if (spot?.columnId === undefined || spot.place === 'header') continue
      const { columnId } = spot
      const name = readName(field)
      if (field.matches(FIELD)) fieldIds.add(columnId)
      if (name) columnsByName.set(name, columnId)
      // A row's details come straight after it.
      if (spot.place !== 'details' && spot.row !== row) [row, ordered] = [spot.row, []]
      const key = field.matches(SUBMIT) ? SUBMIT : name
      if (!form || !key) continue
      const other = ordered.find((it) => it.form === form && it.key === key)?.columnId
      if (other === undefined) ordered.push({ form, key, columnId })
      else if (other !== columnId) ties = tie(ties, other, columnId)
    }
  }

  /**
   * Finds the cells that the app's own details do not render. A cell that is rendered
   * without `DetailsCell` is known by its field's name.
   */
  function readLeftOut({ find, layout }: Grid): void {
    for (const panel of find(`${PANEL}[data-details-own]`)) {
      const shownIds = findAll(panel, `:is(${DETAILS_CELL},[name]):not(${REST})`).map(
        (box) => box.dataset.detailsCell ?? columnsByName.get(readName(box)!),
      )
      // While no name is known, an unmarked field may be any column's. Mounting it again would double it.
      const isUnsure = !columnsByName.size && shownIds.includes(undefined)
      const ids = layout.kept.map(toId).filter((id) => !isUnsure && !shownIds.includes(id))
      leftOut.set(panel.dataset.detailsPanel!, ids)
    }
  }

  function read(grid: Grid): Result<FormFieldsInputs> {
    readFields(grid)
    // A virtual table mounts only the rows in sight, so its form is not whole without us either.
    const isInForm = !!grid.element.closest('form') && !isVirtual(model.table, grid)
    readLeftOut(grid)
    const someLeftOut = new Map([...leftOut].filter(([, ids]) => ids.length))
    return { inputs: { isInForm, ties, fieldIds: [...fieldIds], leftOut: someLeftOut } }
  }

  return { concerns: ['rows', 'cells', 'details', 'layout'], beforeFit: read, afterRender: read }
}
