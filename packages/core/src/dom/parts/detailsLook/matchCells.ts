import { OWN_ROW } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'
import type { Rule } from '../../styles/createStyles'
import type { Styles } from '../../styles/override'

/** Less padding than this is none to speak of. Browsers give a cell one pixel. */
const MIN_PADDING = 4
const RULE = ['border-top', 'border-bottom']

/** What each of our cells lacked before we styled it, which is found out once. */
const lacked = new WeakMap<HTMLElement, { padding: boolean; border: boolean }>()

function pick(box: HTMLElement, ...names: string[]): Styles {
  const style = getComputedStyle(box)
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]))
}

const readLength = (box: HTMLElement, name: string): number =>
  parseFloat(pick(box, name)[name]!) || 0

const hasRule = (...boxes: HTMLElement[]): boolean =>
  boxes.some((box) => RULE.some((side) => readLength(box, side)))

/**
 * A design system styles its own cells by class, and ours have none. So where one of our cells has
 * no padding or no border, it gets those of the data cells. Colour is inherited, and never copied.
 */
export function matchCells({ getDetailsRows, sample }: Grid): Rule[] {
  const rows = getDetailsRows().filter((row) => row.matches(`:is(${OWN_ROW}):not([data-unstyled])`))
  // A selected row may look like no other.
  const model =
    sample.find(({ row }) => !row.matches('[aria-selected=true],[data-state=selected]')) ??
    sample[0]
  if (!rows.length || !model) return []
  const { row: modelRow, cells } = model
  const getStart = (cell: HTMLElement): number => readLength(cell, 'padding-inline-start')
  const texts = cells.filter((cell) => cell.textContent.trim().length > 1)
  const usual = texts.find((cell) => getStart(cell) >= MIN_PADDING) ?? texts[0] ?? cells[0]!
  const padding = {
    ...pick(
      usual,
      'padding-block',
      'padding-inline-end',
      'font-family',
      'font-size',
      'line-height',
    ),
    // Details line up with what is at the table's edge.
    ...pick(getStart(cells[0]!) >= MIN_PADDING ? cells[0]! : usual, 'padding-inline-start'),
  }
  const borders = {
    ...pick(usual, ...RULE),
    ...pick(cells[0]!, 'border-inline-start'),
    ...pick(cells.at(-1)!, 'border-inline-end'),
  }

  return rows.flatMap((row): Rule[] => {
    const cell = row.firstElementChild as HTMLElement
    if (cell.className) return []
    const lacks = lacked.get(cell) ?? {
      padding: getStart(cell) <= 1 && readLength(cell, 'padding-top') <= 1 && getStart(usual) > 1,
      border: !hasRule(row, cell) && hasRule(modelRow, usual),
    }
    lacked.set(cell, lacks)
    return [
      [getComputedStyle(usual).overflowX === 'visible' ? [] : [cell], { overflow: 'visible' }],
      [lacks.padding ? [cell] : [], padding],
      [lacks.border ? [cell] : [], borders],
      [lacks.border ? [row] : [], pick(modelRow, ...RULE)],
    ]
  })
}
