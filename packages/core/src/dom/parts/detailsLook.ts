import { DETAILS_CELL, findAll, findOwn, OWN_ROW, PANEL } from '../grid/markers'
import { isCut } from '../measure/findGivingWay'
import type { Rule } from '../styles/createStyles'
import type { Styles } from '../styles/override'
import { takeDataRows, type Grid } from '../grid/readGrid'

/** Smaller boxes that are out of the flow are text for screen readers, and not menus. */
const MIN_MENU_WIDTH = 24

const UNCUT = { 'white-space': 'normal', '-webkit-line-clamp': 'none' }

/** What each box was like before we styled it, which is found out once. */
const wasCut = new WeakMap<HTMLElement, boolean>()
const lacked = new WeakMap<HTMLElement, { padding: boolean; border: boolean }>()
const scrolling = new WeakSet<HTMLElement>()

function remember<T>(known: WeakMap<HTMLElement, T>, box: HTMLElement, find: () => T): T {
  if (!known.has(box)) known.set(box, find())
  return known.get(box)!
}

const isClamped = (box: HTMLElement): boolean => parseInt(getComputedStyle(box).webkitLineClamp) > 0

/** Text that the grid cuts is whole in details. */
export function uncutText(container: HTMLElement): Rule {
  const boxes = findOwn(container, DETAILS_CELL)
    .flatMap((value) =>
      value.closest('[hidden]')
        ? []
        : findAll(value, ':not(svg *,[data-collapse] [data-collapse] *)'),
    )
    .filter((box) => remember(wasCut, box, () => isCut(box) || isClamped(box)))
  return [boxes, UNCUT]
}

/** A panel scrolls only if its content is too wide, since a box that scrolls also clips its menus. */
export function scrollWidePanels(container: HTMLElement): Rule {
  const isMenu = (box: HTMLElement): boolean =>
    box.offsetWidth > MIN_MENU_WIDTH && getComputedStyle(box).position === 'absolute'
  const panels = findOwn(container, `${PANEL}[style*=--rc-panel-overflow]`).filter((panel) => {
    if (panel.scrollWidth <= panel.clientWidth) scrolling.delete(panel)
    else if (!findAll(panel, '*').some(isMenu)) scrolling.add(panel)
    return scrolling.has(panel)
  })
  return [panels, { 'overflow-x': 'var(--rc-panel-overflow,auto)' }]
}

function pick(box: HTMLElement, ...names: string[]): Styles {
  const style = getComputedStyle(box)
  return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]))
}

const bordersOf = (side: string): string[] =>
  ['width', 'style', 'color'].map((part) => `border-${side}-${part}`)

const hasNoRule = (...boxes: HTMLElement[]): boolean =>
  boxes.every((box) =>
    Object.values(pick(box, 'border-top-width', 'border-bottom-width')).every(
      (it) => !parseFloat(it),
    ),
  )

/**
 * A design system styles its own cells by class, and ours have none. So where one of our cells has
 * no padding or no border, it gets those of the data cells. A row with a class is the app's to style.
 */
export function matchCells(container: HTMLElement, grid: Grid): Rule[] {
  const rows = findOwn(container, `:is(${OWN_ROW}):not([class],[data-unstyled])`)
  const [sample] = rows.length ? takeDataRows(grid, 1) : []
  if (!sample) return []
  const cells = sample.cells.filter((cell) => cell.textContent.trim().length > 1)
  const [first = sample.cells[0]!] = cells
  const padding = pick(
    first,
    'padding-top',
    'padding-bottom',
    'padding-left',
    'padding-right',
    'font-family',
    'font-size',
    'line-height',
    'color',
  )
  const rule = [...bordersOf('top'), ...bordersOf('bottom')]
  const cellBorders = {
    ...pick(first, ...rule),
    ...pick(sample.cells[0]!, ...bordersOf('inline-start')),
    ...pick(sample.cells.at(-1)!, ...bordersOf('inline-end')),
  }

  return rows.flatMap((row): Rule[] => {
    const cell = row.firstElementChild as HTMLElement
    if (cell.className) return []
    const lacks = remember(lacked, cell, () => ({
      // Browsers give a cell one pixel.
      padding:
        Object.values(pick(cell, 'padding-top', 'padding-left')).every(
          (it) => parseFloat(it) <= 1,
        ) && parseFloat(padding['padding-right']!) > 1,
      border: hasNoRule(row, cell) && !hasNoRule(sample.row, first),
    }))
    return [
      [getComputedStyle(first).overflowX === 'visible' ? [] : [cell], { overflow: 'visible' }],
      [lacks.padding ? [cell] : [], padding],
      [lacks.border ? [cell] : [], cellBorders],
      [lacks.border ? [row] : [], pick(sample.row, ...rule)],
    ]
  })
}
