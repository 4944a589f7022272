import type { PlacedRow } from '../../grid/placeRows'
import { showsWords } from '../../grid/readWords'
import type { Rule } from '../../styles/createStyles'
import { copyStyles, readStyle } from './copyStyles'

/** Less padding than this is none to speak of. Browsers give a cell one pixel. */
export const MIN_PADDING = 4
export const FONT = ['font-family', 'font-size', 'line-height']

/** What each of our cells lacked before we styled it. */
const lacked = new WeakMap<HTMLElement, { padding: boolean; border: boolean }>()
/** Many open rows may ask for the same. */
const usualCells = new WeakMap<PlacedRow, HTMLElement>()
/** For each table, whether the app's CSS leaves its last row a border. */
const lastRowBorders = new WeakMap<Element, boolean>()

export const readLength = (box: Element, name: string): number =>
  parseFloat(readStyle(box, name)) || 0
const readIndent = (cell: Element): number => readLength(cell, 'padding-inline-start')

const hasBorder = (side: string, ...boxes: Element[]): boolean =>
  boxes.some((box) => readLength(box, `border-${side}-width`))

const copyBorder = (from: HTMLElement, to: HTMLElement, side: string): Rule =>
  copyStyles(
    from,
    to,
    hasBorder(side, from)
      ? ['width', 'style', 'color'].map((part) => `border-${side}-${part}`)
      : [],
  )

/** A cell of text with the table's usual padding, which that of a checkbox or a menu may lack. */
export function findUsualCell(model: PlacedRow): HTMLElement {
  if (!usualCells.has(model)) {
    const texts = model.cells.filter(showsWords)
    usualCells.set(
      model,
      texts.find((cell) => readIndent(cell) >= MIN_PADDING) ?? texts[0] ?? model.cells[0]!,
    )
  }
  return usualCells.get(model)!
}

/**
 * Many tables have `tr:last-child { border: 0 }`. No data row is last while the last one is open, so
 * an empty copy of one is put after `details` for a moment.
 */
function hasBorderWhenLast(details: HTMLElement, usual: HTMLElement): boolean {
  const table = details.parentElement!.parentElement!
  if (!lastRowBorders.has(table)) {
    const row = usual.parentElement!.cloneNode() as HTMLElement
    const cell = row.appendChild(usual.cloneNode() as HTMLElement)
    details.after(row)
    lastRowBorders.set(table, hasBorder('bottom', row, cell))
    row.remove()
  }
  return lastRowBorders.get(table)!
}

/**
 * A design system styles its own cells by class, and ours have none. So where the cell of one of our
 * rows has no padding or no border, it gets those of `model`, a row of the app's.
 */
export function matchCells(row: HTMLElement, model: PlacedRow): Rule[] {
  const cell = row.firstElementChild as HTMLElement
  if (cell.className) return []
  const usual = findUsualCell(model)
  const [first, last] = [model.cells[0]!, model.cells.at(-1)!]
  const lacks = lacked.get(cell) ?? {
    padding: readIndent(cell) <= 1 && readLength(cell, 'padding-top') <= 1,
    border: !hasBorder('top', row, cell) && !hasBorder('bottom', row, cell),
  }
  lacked.set(cell, lacks)

  const rules: Rule[] = []
  if (readStyle(usual, 'overflow-x') !== 'visible') rules.push([[cell], { overflow: 'visible' }])
  if (lacks.padding && readIndent(usual) > 1) {
    rules.push(
      copyStyles(usual, cell, ['padding-block', 'padding-inline-end', ...FONT]),
      // Details line up with what is at the table's edge.
      copyStyles(readIndent(first) >= MIN_PADDING ? first : usual, cell, ['padding-inline-start']),
    )
  }
  if (lacks.border) {
    const isLast = model.section === 'body' && !row.nextElementSibling
    const isOpenBelow =
      isLast && hasBorder('bottom', model.row, usual) && !hasBorderWhenLast(row, usual)
    for (const side of isOpenBelow ? ['top'] : ['top', 'bottom']) {
      rules.push(copyBorder(usual, cell, side), copyBorder(model.row, row, side))
    }
    rules.push(copyBorder(first, cell, 'inline-start'), copyBorder(last, cell, 'inline-end'))
  }
  return rules
}
