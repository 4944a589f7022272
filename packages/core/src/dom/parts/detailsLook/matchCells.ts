import { readLength, readStyle } from '../../grid/box'
import { findAll } from '../../grid/markers'
import type { PlacedRow } from '../../grid/placeRows'
import { showsWords } from '../../grid/readWords'
import { findBoxesAroundTitle } from '../../measure/wrapTitle'
import { isOurStyle, type Rule } from '../../styles/createStyles'
import { copyStyles } from './copyStyles'
import { matchText } from './matchText'

/** Less padding than this is none to speak of. Browsers give a cell one pixel. */
const MIN_PADDING = 4
/** For where the app's cells have none to copy. */
const DEFAULT_PADDING = 8
export const FONT = ['font-family', 'font-size', 'line-height']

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
export function hasBorderWhenLast(details: HTMLElement, usual: HTMLElement): boolean {
  const row = usual.parentElement!.cloneNode() as HTMLElement
  const cell = row.appendChild(usual.cloneNode() as HTMLElement)
  details.after(row)
  const hasOne = hasBorder('bottom', row, cell)
  row.remove()
  return hasOne
}

/** Whether the app's CSS leaves one of our cells without this padding. */
export const lacksPadding = (cell: HTMLElement, side: string): boolean =>
  isOurStyle(cell, `padding-${side}`) || readLength(cell, `padding-${side}`) <= 1

/** Takes each padding from the first box that has one: a cell, or else a box around its text. */
function copyPadding(cell: HTMLElement, first: HTMLElement, usual: HTMLElement): Rule[] {
  const boxes = findBoxesAroundTitle(usual).reverse()
  return ['block-start', 'block-end', 'inline-start', 'inline-end']
    .filter((side) => lacksPadding(cell, side))
    .map((side) => {
      const name = `padding-${side}`
      // Details line up with what is at the table's edge.
      const isAtEdge = side === 'inline-start' && readIndent(first) >= MIN_PADDING
      const lengths = (isAtEdge ? [first] : boxes).map((box) => readLength(box, name))
      return [[cell], { [name]: `${lengths.find((it) => it > 1) ?? DEFAULT_PADDING}px` }]
    })
}

/** Tells whether the table's last row has a border, given the details row that is last. */
type HasLastBorder = (details: HTMLElement) => boolean

function copyWhatLacks(row: HTMLElement, model: PlacedRow, hasLastBorder?: HasLastBorder): Rule[] {
  const cell = row.firstElementChild as HTMLElement
  const usual = findUsualCell(model)
  const [first, last] = [model.cells[0]!, model.cells.at(-1)!]
  const rules = copyPadding(cell, first, usual)
  if (readStyle(usual, 'overflow-x') !== 'visible') rules.push([[cell], { overflow: 'visible' }])
  if (lacksPadding(cell, 'inline-start')) rules.push(copyStyles(usual, cell, FONT))
  const lacksBorder = [row, cell].every((box) =>
    ['top', 'bottom'].every(
      (side) => isOurStyle(box, `border-${side}-width`) || !hasBorder(side, box),
    ),
  )
  if (lacksBorder) {
    const isLast = model.section === 'body' && !row.nextElementSibling
    const isOpenBelow = isLast && hasBorder('bottom', model.row, usual) && !hasLastBorder?.(row)
    for (const side of isOpenBelow ? ['top'] : ['top', 'bottom']) {
      rules.push(copyBorder(usual, cell, side), copyBorder(model.row, row, side))
    }
    rules.push(copyBorder(first, cell, 'inline-start'), copyBorder(last, cell, 'inline-end'))
  }
  return rules
}

/**
 * A design system styles its own cells by class, and ours have none. So where the cell of one of our
 * rows has no padding or no border, it gets those of `model`, a row of the app's, and its content gets
 * the look of that row's text. Reading styles is slow with 1,000 rows open, so rows that are alike
 * share one reading.
 */
export function matchCells(
  rows: HTMLElement[],
  model: PlacedRow,
  hasLastBorder?: HasLastBorder,
): Rule[] {
  const readings = new Map<string, [row: HTMLElement, rules: Rule[], text: Rule[1]]>()
  return rows.flatMap((row): Rule[] => {
    const cell = row.firstElementChild as HTMLElement
    if (cell.className) return []
    const key = [
      !row.nextElementSibling,
      row.parentElement!.localName,
      row.className,
      row.style.cssText,
      cell.style.cssText,
    ].join()
    if (!readings.has(key))
      readings.set(key, [row, copyWhatLacks(row, model, hasLastBorder), matchText(cell, model)])
    const [first, rules, text] = readings.get(key)!
    return [
      ...rules.map(([boxes, styles]): Rule => [
        boxes.map((box) => (box === first ? row : cell)),
        styles,
      ]),
      [findAll(cell, ':scope>*'), text],
    ]
  })
}
