import type { PlacedRow } from '../../grid/placeRows'
import { showsWords } from '../../grid/readWords'
import type { Rule } from '../../styles/createStyles'
import { copyStyles, readStyle } from './copyStyles'

/** Less padding than this is none to speak of. Browsers give a cell one pixel. */
export const MIN_PADDING = 4
export const FONT = ['font-family', 'font-size', 'line-height']

interface Lacks {
  padding: boolean
  border: boolean
}

/** What each of our cells lacked before we styled it. */
const lacked = new WeakMap<HTMLElement, Lacks>()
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
export function findUsualCell({ cells }: PlacedRow): HTMLElement {
  const texts = cells.filter(showsWords)
  return texts.find((cell) => readIndent(cell) >= MIN_PADDING) ?? texts[0] ?? cells[0]!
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

function readLacks(row: HTMLElement, cell: HTMLElement): Lacks {
  const lacks = lacked.get(cell) ?? {
    padding: readIndent(cell) <= 1 && readLength(cell, 'padding-top') <= 1,
    border: !hasBorder('top', row, cell) && !hasBorder('bottom', row, cell),
  }
  lacked.set(cell, lacks)
  return lacks
}

function copyWhatLacks(row: HTMLElement, model: PlacedRow, lacks: Lacks): Rule[] {
  const cell = row.firstElementChild as HTMLElement
  const usual = findUsualCell(model)
  const [first, last] = [model.cells[0]!, model.cells.at(-1)!]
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

/**
 * A design system styles its own cells by class, and ours have none. So where the cell of one of our
 * rows has no padding or no border, it gets those of `model`, a row of the app's. Reading styles is
 * slow with 1,000 rows open, so rows that are alike share one reading.
 */
export function matchCells(rows: HTMLElement[], model: PlacedRow): Rule[] {
  const readings = new Map<string, { row: HTMLElement; rules: Rule[] }>()
  return rows.flatMap((row) => {
    const cell = row.firstElementChild as HTMLElement
    if (cell.className) return []
    const lacks = readLacks(row, cell)
    const key = JSON.stringify([
      lacks,
      !row.nextElementSibling,
      row.className,
      row.style.cssText,
      cell.style.cssText,
    ])
    const reading = readings.get(key) ?? { row, rules: copyWhatLacks(row, model, lacks) }
    readings.set(key, reading)
    return reading.rules.map(([boxes, styles]): Rule => [
      boxes.map((box) => (box === reading.row ? row : cell)),
      styles,
    ])
  })
}
