import { readLength, readPixels } from '../../grid/box'
import { ancestors, findAll } from '../../grid/markers'
import { hasEllipsisStyle } from '../../measure/findShrinkingContent'
import { isOurStyle, type Rule } from '../../styles/createStyles'

/** Whether a box has all the width that the app lets it have, so that more room would show no more of its text. */
const isAtAppsLimit = (box: HTMLElement, cell: HTMLElement): boolean =>
  ['width', 'max-width'].some((name) => {
    const limit = !isOurStyle(box, name) && readPixels(box, name)
    return limit && limit <= cell.offsetWidth && Math.abs(readLength(box, 'width') - limit) < 1
  })

/**
 * The boxes whose text ends in an ellipsis for lack of room, less those of a nested table. Text that the
 * app cuts at a width of its own stays cut.
 */
export const findCutText = (cell: HTMLElement): HTMLElement[] =>
  [cell, ...findAll(cell, ':not(svg *,[data-collapse] [data-collapse] *)')].filter(
    (box) =>
      (hasEllipsisStyle(box) ||
        isOurStyle(box, '-webkit-line-clamp') ||
        readLength(box, '-webkit-line-clamp')) &&
      ![box, ...ancestors(box, cell.parentElement!)].some((each) => isAtAppsLimit(each, cell)),
  )

function toWrapping(box: HTMLElement): string {
  const { whiteSpace } = getComputedStyle(box)
  return whiteSpace === 'pre' ? 'pre-wrap' : whiteSpace.replace('nowrap', 'normal')
}

/** Styles under which such boxes show all their text, on as many lines as it takes. */
export function uncutText(cut: HTMLElement[]): Rule[] {
  // A badge beside such text would be stretched to all its lines.
  const lines = cut
    .map((box) => box.parentElement!)
    .filter((line) => {
      const { display, flexDirection, alignItems } = getComputedStyle(line)
      const isStretching = alignItems === 'normal' || isOurStyle(line, 'align-items')
      return display.includes('flex') && flexDirection === 'row' && isStretching
    })
  return [
    [cut, { '-webkit-line-clamp': 'none' }],
    // Only whether it wraps is changed, so that an address under `pre-line` keeps its lines.
    ...cut.map((box): Rule => [[box], { 'white-space': toWrapping(box) }]),
    [lines, { 'align-items': 'baseline' }],
  ]
}
