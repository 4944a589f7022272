import type { Model } from '../../../model/types/model'
import { readOption } from '../../../model/settings'
import { readStyle } from '../../grid/box'
import type { HostTable } from '../../../model/types/host'
import { isOurStyle, type Rule } from '../../styles/createStyles'
import { copyStyles } from './copyStyles'
import { headerMatchers } from './headerMatchers'
import { FONT, lacksPadding } from './matchCells'

/** Not the weight: this row is a note under the titles, and no title itself. */
const TEXT = ['letter-spacing', 'text-transform', 'color']
const BACKGROUND = 'background-color'

const isClear = (box: Element): boolean => readStyle(box, BACKGROUND) === 'rgba(0, 0, 0, 0)'

/**
 * Gives the details header row the look of the header cells. Text and background go on the row, so
 * that any rule of the app's for the cell wins. With `CollapseStyles`, it stays as tall as a server made it.
 */
function matchHeader(
  table: HostTable,
  row: HTMLElement,
  titles: HTMLElement,
  usual: HTMLElement,
): Rule[] {
  const inherited = [...FONT, ...TEXT].filter(
    (name) => isOurStyle(row, name) || readStyle(row, name) === readStyle(row.parentElement!, name),
  )
  // Under the pointer, the header may have a colour that it is about to lose. Ours then stays.
  const painted = titles.matches(':hover') ? row : isClear(usual) ? titles : usual
  const cell = row.firstElementChild as HTMLElement
  const keepsHeight = readOption(table, 'enableCollapseStyles')
  const isPadded = keepsHeight && !cell.className && lacksPadding(cell, 'block-start')
  return [
    // With its line and a border, this is within the height of `headerRowStyle`.
    [isPadded ? [cell] : [], { 'padding-block-start': '7px', 'padding-block-end': '7px' }],
    copyStyles(usual, row, inherited),
    copyStyles(painted, row, isOurStyle(row, BACKGROUND) || isClear(row) ? [BACKGROUND] : []),
  ]
}

/** `DetailsHeaderRow` calls this as it renders. */
export const noteHeaderRow = ({ table }: Model): void => void headerMatchers.set(table, matchHeader)
