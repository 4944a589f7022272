import { readOption } from '../../model/settings'
import { findAll, FOCUSABLE } from '../grid/markers'
import { findCells, type Grid } from '../grid/readGrid'
import { showsWords } from '../grid/readWords'
import { isBlank } from '../watch/isBlank'
import type { CreatePart, Result } from './part'

/** An icon button is no wider than this. */
const MAX_CONTROL_WIDTH = 48

const isControl = (box: HTMLElement): boolean =>
  box.matches(`${FOCUSABLE},[draggable=true]`) || /grab|move/.test(getComputedStyle(box).cursor)

/** Whether a cell shows one small control, such as a checkbox, a drag handle or a menu's button. */
function holdsOnlyControl(cell: HTMLElement): boolean {
  if (showsWords(cell)) return false
  const boxes = findAll(cell, ':not(svg *,[aria-hidden=true]:is(input,select))').filter(isControl)
  const [control, ...inner] = boxes
  return (
    !!control &&
    inner.every((box) => control.contains(box)) &&
    control.getBoundingClientRect().width <= MAX_CONTROL_WIDTH
  )
}

function holdsOnlyControls(grid: Grid, index: number): boolean {
  const cells = findCells(grid, index, grid.sample).filter((cell) => cell.hasChildNodes())
  // Under a title, checkboxes are a matrix of values, which may have many columns.
  const isValue =
    !!cells[0]?.querySelector('input,[aria-checked]') && showsWords(grid.heads[index]!)
  return cells.length > 0 && !isValue && cells.every(holdsOnlyControl)
}

/** Finds the columns that hold only a control. In details it would be of little use, for little gain. */
export const controls: CreatePart = ({ model }) => {
  /** By column id, for those whose cells have been seen: whether they hold only a control. */
  const known = new Map<string, boolean>()

  function read(grid: Grid): Result | void {
    // A server's first paint cannot know of them, and the fit must agree with it.
    if (readOption(model.table, 'enableCollapseStyles')) return
    const candidates = grid.layout.visible.filter(
      ({ accessorFn, columnDef }) => !accessorFn && !columnDef.isDetailsToggle,
    )
    if (!candidates.length) return
    const hasRows = !isBlank(model.table, grid)

    for (const column of candidates) {
      const index = grid.columns.indexOf(column)
      if (index < 0 || known.get(column.id)) continue
      const isControlColumn = holdsOnlyControls(grid, index)
      if (isControlColumn || hasRows) known.set(column.id, isControlColumn)
    }
    // A column that collapsed before the rows came may hold a menu. It comes back, to be looked at.
    const controlIds = candidates.map(({ id }) => id).filter((id) => known.get(id) ?? hasRows)
    if (`${controlIds}` !== `${model.getInputs().controlIds ?? []}`)
      return { inputs: { controlIds } }
  }

  return { concerns: ['rows', 'cells', 'layout'], beforeFit: read, afterRender: read }
}
