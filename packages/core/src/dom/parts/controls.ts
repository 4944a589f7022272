import { toId } from '../../fit/keyOf'
import { readOption } from '../../model/settings'
import type { ControlsInputs } from '../../model/types/inputs'
import { isShown } from '../grid/box'
import { ancestors, findAll, FOCUSABLE } from '../grid/markers'
import { findCells, type Grid } from '../grid/readGrid'
import { isInSight, showsWords } from '../grid/readWords'
import type { Change } from '../watch/change'
import { isBlank } from '../watch/isBlank'
import type { CreatePart, Result } from './part'

/** An icon button is no wider than this. */
const MAX_CONTROL_WIDTH = 48
/** How many of a column's cells are looked into. */
const SAMPLE_CELLS = 10

const isControl = (box: HTMLElement): boolean =>
  box.matches(`${FOCUSABLE},[draggable=true]`) || /grab|move/.test(getComputedStyle(box).cursor)

const isSmall = (box: HTMLElement): boolean =>
  box.getBoundingClientRect().width <= MAX_CONTROL_WIDTH

/** Whether a cell shows one small control, such as a checkbox, a drag handle or a menu's button. */
function holdsOnlyControl(cell: HTMLElement): boolean {
  if (showsWords(cell)) return false
  const all = findAll(cell, ':not(svg *,[aria-hidden=true]:is(input,select))').filter(isControl)
  // Some apps put a link to the record around every cell's content.
  const boxes = all.filter((box, i) => isSmall(box) || !box.contains(all[i + 1] ?? null))
  // A closed menu's items do not count. A box that hides all the controls shows them under the pointer.
  const isClosedMenu = (box: HTMLElement): boolean =>
    !isInSight(box) && !boxes.every((each) => box.contains(each))
  const [control, ...inner] = boxes.filter((box) => !ancestors(box, cell).some(isClosedMenu))
  return !!control && isSmall(control) && inner.every((box) => control.contains(box))
}

/** Finds the columns that hold only a control. In details it would be of little use, for little gain. */
export const controls: CreatePart<ControlsInputs> = ({ model }) => {
  /** By column id, for those that have been seen with real rows: whether they hold only a control. */
  const known = new Map<string, boolean>()
  /** Those that had nothing in their cells, and are looked at again on other rows. */
  const emptyIds = new Set<string>()

  function holdsOnlyControls(grid: Grid, index: number, id: string): boolean {
    // A long table is first laid out with most of its rows hidden, and their controls have no width.
    const cells = findCells(grid, index)
      .filter((cell) => cell.hasChildNodes() && isShown(cell))
      .slice(0, SAMPLE_CELLS)
    if (cells.length) emptyIds.delete(id)
    else emptyIds.add(id)
    // Under a title, checkboxes are a matrix of values, which may have many columns.
    const isValue =
      cells[0]?.querySelector('input,[aria-checked]') && showsWords(grid.heads[index]!)
    return cells.length > 0 && !isValue && cells.every(holdsOnlyControl)
  }

  function read(grid: Grid, changes: ReadonlySet<Change>): Result<ControlsInputs> | void {
    // A server's first paint cannot know of them, and the fit must agree with it.
    if (readOption(model.table, 'enableCollapseStyles')) return
    const candidates = grid.layout.visible.filter(
      ({ accessorFn, columnDef }) => !accessorFn && !columnDef.isDetailsToggle,
    )
    if (!candidates.length) return
    const hasRows = !isBlank(model.table, grid)
    const mayHaveLoaded = changes.has('cells') && !changes.has('data')

    const found = candidates.filter((column) => {
      const { id } = column
      const index = grid.columns.indexOf(column)
      const isSettled = known.get(id) || (known.has(id) && !emptyIds.has(id) && !mayHaveLoaded)
      const canLook = !isSettled && grid.heads[index] && !grid.layout.elsewhere.includes(column)
      // A column that collapsed before the rows came may hold a menu. It comes back, to be looked at.
      if (!canLook) return known.get(id) ?? hasRows
      // In a closed tab, any control would pass for a small one.
      if (!isShown(grid.element)) return false
      const isControlColumn = holdsOnlyControls(grid, index, id)
      if (hasRows) known.set(id, isControlColumn)
      return isControlColumn
    })
    return { inputs: { controlIds: found.map(toId) } }
  }

  return { concerns: ['rows', 'cells', 'layout', 'width'], beforeFit: read, afterRender: read }
}
