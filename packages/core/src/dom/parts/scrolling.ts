import { isEnabled } from '../../model/settings'
import { isOverflowing, padding } from '../grid/box'
import { focusInside, hasFocus } from '../grid/focusInside'
import { ancestors, OWN_ROW, PANEL } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import { onAbort } from '../watch/listen'
import type { CreatePart } from './part'

/** Details are as wide as what shows of the table, and stay in sight as it scrolls. */
function pinDetails(grid: Grid, scroller: HTMLElement): Rule[] {
  const room = scroller.clientWidth - padding(scroller)
  return grid
    .find(`${PANEL},:is(${OWN_ROW}):not([data-details-row])>*>*`)
    .flatMap((box): Rule[] => {
      const cell = box.closest<HTMLElement>('td,[role=cell]')
      if (!cell || !grid.element.contains(cell)) return []
      const start = getComputedStyle(cell).paddingInlineStart
      const frame = Math.max(0, grid.element.offsetWidth - cell.clientWidth) + padding(cell)
      // Not a `width`, which would keep the table from getting narrower.
      const most = `${room - frame}px`
      return [[[box], { position: 'sticky', 'inset-inline-start': start, 'max-width': most }]]
    })
}

/** Lets a table that cannot fit scroll sideways, by keyboard too. */
export const scrolling: CreatePart = ({ model, container, signal }) => {
  let scroller: HTMLElement | undefined
  let attributes: [name: string, value: string][] = []

  function start({ element }: Grid): HTMLElement {
    // Design systems often wrap their table in a scrolling box of their own.
    const box =
      ancestors(element, container).find((it) => getComputedStyle(it).overflowX === 'auto') ??
      container
    attributes = Object.entries({
      tabindex: '0',
      role: 'group',
      'aria-label': model.table.options.detailsStrings?.scrollArea ?? 'Scrollable table',
      'data-scrollable': '',
    }).filter(([name]) => !box.hasAttribute(name))
    for (const [name, value] of attributes) box.setAttribute(name, value)
    return box
  }

  function stop(): void {
    for (const [name, value] of attributes) {
      if (scroller?.getAttribute(name) === value) scroller.removeAttribute(name)
    }
    scroller = undefined
  }
  onAbort(signal, stop)

  return {
    concerns: ['sizes', 'width', 'layout', 'details'],

    afterFit(grid) {
      if (isEnabled(model.table) && !grid.layout.isPrinting && isOverflowing(grid)) {
        scroller ??= start(grid)
        return { rules: [[[scroller], { 'overflow-x': 'auto' }], ...pinDetails(grid, scroller)] }
      }
      // The box is about to lose its `tabindex`, and focus would then go to `<body>`.
      if (hasFocus(scroller)) focusInside(grid.element)
      stop()
      return { rules: [] }
    },
  }
}
