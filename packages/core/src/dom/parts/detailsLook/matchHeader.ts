import { readStyle } from '../../grid/box'
import type { PlacedRow } from '../../grid/placeRows'
import { isOurStyle, type Rule } from '../../styles/createStyles'
import { copyStyles } from './copyStyles'
import { findUsualCell, FONT, lacksPadding, matchCells } from './matchCells'

/** Not the weight: this row is a note under the titles, and no title itself. */
const TEXT = ['letter-spacing', 'text-transform', 'color']
const BACKGROUND = 'background-color'

const isClear = (box: Element): boolean => readStyle(box, BACKGROUND) === 'rgba(0, 0, 0, 0)'

/**
 * Gives the details header row the look of the header cells. Text and background go on the row, so
 * that any rule of the app's for the cell wins. With `keepsHeight`, it stays as tall as a server made it.
 */
export function matchHeader(row: HTMLElement, model: PlacedRow, keepsHeight: boolean): Rule[] {
  const usual = findUsualCell(model)
  const inherited = [...FONT, ...TEXT].filter(
    (name) => isOurStyle(row, name) || readStyle(row, name) === readStyle(row.parentElement!, name),
  )
  // Under the pointer, the header may have a colour that it is about to lose. Ours then stays.
  const painted = model.row.matches(':hover') ? row : isClear(usual) ? model.row : usual
  const cell = row.firstElementChild as HTMLElement
  const isPadded = keepsHeight && !cell.className && lacksPadding(cell, 'block-start')
  return [
    ...matchCells([row], model),
    // With its line and a border, this is within the height of `headerRowStyle`.
    [isPadded ? [cell] : [], { 'padding-block-start': '7px', 'padding-block-end': '7px' }],
    copyStyles(usual, row, inherited),
    copyStyles(painted, row, isOurStyle(row, BACKGROUND) || isClear(row) ? [BACKGROUND] : []),
  ]
}
