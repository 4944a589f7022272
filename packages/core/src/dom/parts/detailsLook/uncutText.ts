import { findAll } from '../../grid/markers'
import { hasEllipsisStyle } from '../../measure/findShrinkingContent'
import { isOurStyle, type Rule } from '../../styles/createStyles'

/** What each box was like before we styled it, which is found out once. */
const wasCut = new WeakMap<HTMLElement, boolean>()

export function isCutOrClamped(box: HTMLElement): boolean {
  if (!wasCut.has(box))
    wasCut.set(box, hasEllipsisStyle(box) || parseInt(getComputedStyle(box).webkitLineClamp) > 0)
  return wasCut.get(box)!
}

/** The boxes in `parent` whose text ends in an ellipsis, less those of a nested table. */
export const findCutText = (parent: HTMLElement): HTMLElement[] =>
  findAll(parent, ':not(svg *,[data-collapse] [data-collapse] *)').filter(isCutOrClamped)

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
