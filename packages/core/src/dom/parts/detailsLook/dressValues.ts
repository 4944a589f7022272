import { DETAILS_CELL, findAll, PANEL, ROW } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'
import { isCut } from '../../measure/findGivingWay'
import type { Rule } from '../../styles/createStyles'

/** A value that is taller has several lines, and its label goes beside the first. */
const MAX_LINE_HEIGHT = 64

/** What each box was like before we styled it, which is found out once. */
const wasCut = new WeakMap<HTMLElement, boolean>()

function isCutOrClamped(box: HTMLElement): boolean {
  if (!wasCut.has(box))
    wasCut.set(box, isCut(box) || parseInt(getComputedStyle(box).webkitLineClamp) > 0)
  return wasCut.get(box)!
}

/** Text that the grid cuts is whole in details, and each label is level with its value. */
export function dressValues(grid: Grid): Rule[] {
  const values = grid.find(`${DETAILS_CELL}:not([hidden] *)`)
  // So is text that we have cut in an open row, which details do not repeat.
  const squeezed = grid
    .find(PANEL)
    .flatMap(
      (panel) => [...(panel.closest(ROW)?.previousElementSibling?.children ?? [])] as HTMLElement[],
    )
    .filter(({ style }) => style.getPropertyPriority('max-width') && !grid.layout.isAlwaysOpen)
  const cut = [...values, ...squeezed]
    .flatMap((value) => findAll(value, ':not(svg *,[data-collapse] [data-collapse] *)'))
    .filter(isCutOrClamped)
  // A badge beside such text would be stretched to all its lines.
  const lines = cut
    .map((box) => box.parentElement!)
    .filter((line) => {
      const { display, flexDirection, alignItems } = getComputedStyle(line)
      const isStretching = alignItems === 'normal' || line.style.getPropertyPriority('align-items')
      return display.includes('flex') && flexDirection === 'row' && isStretching
    })
  // A picture has its baseline at its foot.
  const entries = values
    .filter(
      (value) =>
        value.querySelector('svg,img,:is(i,span,div,button):empty') &&
        value.offsetHeight <= MAX_LINE_HEIGHT,
    )
    .map((value) => value.parentElement!)
    .filter((entry) => entry.style.alignItems && entry.matches('[data-details-list]>*'))
  return [
    [cut, { 'white-space': 'normal', '-webkit-line-clamp': 'none' }],
    // The toggle stays about where it was pressed.
    [
      squeezed.flatMap((cell) => findAll(cell.parentElement!, ':scope>*')),
      { 'vertical-align': 'top' },
    ],
    [lines, { 'align-items': 'baseline' }],
    [entries, { 'align-items': 'center' }],
  ]
}
