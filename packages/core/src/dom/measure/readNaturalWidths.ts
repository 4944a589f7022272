import { ancestors, findOwn, PANEL } from '../markers'
import type { Rule } from '../page/createStyles'
import type { Grid } from '../readGrid'
import { outerWidth, padding, readPixels, takenWidth } from './box'

/** A column to measure. */
export interface Subject {
  /** A cell as wide as the column. */
  head: HTMLElement
  /** Content of the column that is rendered outside it, in details. */
  values: HTMLElement[]
  /** The most that it may ask for, unless its content cannot be narrower. */
  limit: number
}

/** Section headings, toolbars and "no results" rows. A group's header does count as content. */
const isNote = (cell: HTMLElement): boolean =>
  cell.matches(':not(thead th),:only-child:not(th)') && !cell.querySelector(PANEL)

/** Styles under which a cell asks for no width. */
export const NO_WIDTH = { width: 'auto', 'min-width': '0', 'max-width': '0' }

function columnSpacing(style: CSSStyleDeclaration): number {
  if (style.display !== 'table') return parseFloat(style.columnGap) || 0
  return style.borderCollapse === 'collapse' ? 0 : parseFloat(style.borderSpacing)
}

/** What each subject's content asks for, and what the table takes besides its columns. */
export function readNaturalWidths(
  container: HTMLElement,
  { element, heads }: Grid,
  subjects: Subject[],
  restyle: (...rules: Rule[]) => void,
): { widths: number[]; overhead: number } {
  const style = getComputedStyle(element)
  const isFixed = style.tableLayout === 'fixed'
  const spacing = columnSpacing(style)
  const unsized = [...heads, ...findOwn(container, 'col')].filter(
    (box) => readPixels(box, 'width') === undefined,
  )
  const notes = findOwn(container, 'caption,[colspan]:not([colspan="1"])').filter(isNote)

  const values = subjects.flatMap((subject) => subject.values)
  const closed = values.flatMap((value) => ancestors(value, element).filter((box) => box.hidden))

  function readAt(width: string, layout = 'auto'): number[] {
    const free = { width, 'min-width': '0', 'max-width': 'none', flex: 'none' }
    restyle(
      // A percentage is a share of the room, not a need.
      [unsized, { width: 'auto' }],
      [notes, NO_WIDTH],
      [[element], { ...free, 'table-layout': layout }],
      [closed, { display: 'revert' }],
      [values, { ...free, 'overflow-wrap': 'normal' }],
    )
    return subjects.map(({ head, values }) =>
      values.reduce(
        (most, value) => Math.max(most, outerWidth(value) + padding(head)),
        outerWidth(head),
      ),
    )
  }

  let widths = readAt('max-content')
  const overhead = heads.reduce(
    (rest, head) => rest - outerWidth(head) - spacing,
    takenWidth(container),
  )
  const isOverLimit = subjects.map(
    ({ head, limit }, i) => widths[i]! > limit && unsized.includes(head),
  )
  if (isOverLimit.includes(true)) {
    widths = readAt('min-content').map((least, i) =>
      isOverLimit[i] ? Math.max(subjects[i]!.limit, least) : widths[i]!,
    )
  }
  if (isFixed) {
    // At no width, a fixed layout has room only for the columns that have a width of their own.
    readAt('0', 'fixed')
    widths = subjects.map(({ head }, i) =>
      head.clientWidth > padding(head) + 1 ? outerWidth(head) : widths[i]!,
    )
  }
  return { widths: widths.map((width) => width + spacing), overhead }
}
