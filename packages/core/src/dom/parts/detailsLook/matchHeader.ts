import type { PlacedRow } from '../../grid/placeRows'
import { isOurStyle, type Rule } from '../../styles/createStyles'
import { copyStyles, readStyle } from './copyStyles'
import { findUsualCell, FONT, MIN_PADDING, readLength } from './matchCells'

const TEXT = ['font-weight', 'letter-spacing', 'text-transform', 'color']
const BACKGROUND = 'background-color'

const isClear = (box: Element): boolean => readStyle(box, BACKGROUND) === 'rgba(0, 0, 0, 0)'

/**
 * Gives the details header row the look of the header cells. Text and background go on the row, so
 * that any rule of the app's for the cell wins.
 */
export function matchHeader(row: HTMLElement, model: PlacedRow): Rule[] {
  const usual = findUsualCell(model)
  const inherited = [...FONT, ...TEXT].filter(
    (name) => isOurStyle(row, name) || readStyle(row, name) === readStyle(row.parentElement!, name),
  )
  // Under the pointer, the header may have a colour that it is about to lose. Ours then stays.
  const painted = model.row.matches(':hover') ? row : isClear(usual) ? model.row : usual
  const cell = row.firstElementChild as HTMLElement
  // shadcn/ui gives header cells a height and no padding, and our cell has no such height.
  const isCramped =
    readLength(usual, 'padding-top') < MIN_PADDING &&
    (isOurStyle(cell, 'padding-block') || readLength(cell, 'padding-top') <= 1)
  return [
    [isCramped && !cell.className ? [cell] : [], { 'padding-block': '8px' }],
    copyStyles(usual, row, inherited),
    copyStyles(painted, row, isOurStyle(row, BACKGROUND) || isClear(row) ? [BACKGROUND] : []),
  ]
}
