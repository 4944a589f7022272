import type { Measurement } from '../../../model/types/layout'
import { padding } from '../../grid/box'
import { DETAILS_CELL } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'
import type { Rule } from '../../styles/createStyles'
import { findCutText, uncutText } from './uncutText'

/** A value that is taller has several lines, and its label goes beside the first. */
const MAX_LINE_HEIGHT = 64

/** A thumbnail with `width: 100%` would fill its entry. It gets the width that its column would have. */
function limitPicture(value: HTMLElement, { heads }: Grid, measurement?: Measurement): Rule[] {
  const picture = value.querySelector('img')
  const need = measurement?.needs.get(value.dataset.detailsCell!)?.width
  const isFilling = picture && !value.textContent.trim() && picture.offsetWidth >= value.clientWidth
  if (!isFilling || !need || !heads.length) return []
  return [[[value], { 'max-width': `min(100%,${need - padding(heads.at(-1)!)}px)` }]]
}

/** Text that the grid cuts is whole in details, and each label is level with its value. */
export function dressValues(grid: Grid, measurement?: Measurement): Rule[] {
  const values = grid.find(`${DETAILS_CELL}:not([hidden] *)`)
  // A picture's baseline is at its foot, so a label on that baseline would be too.
  const labelRules = values.flatMap((value): Rule[] => {
    const entry = value.parentElement!
    const hasPicture = value.querySelector('svg,img,:is(i,span,div,button):empty')
    if (!hasPicture || !entry.style.alignItems || !entry.matches('[data-details-list]>*')) return []
    const isLow = value.offsetHeight <= MAX_LINE_HEIGHT
    return isLow || !value.textContent.trim()
      ? [[[entry], { 'align-items': isLow ? 'center' : 'start' }]]
      : []
  })
  return [
    ...uncutText(values.flatMap(findCutText)),
    ...values.flatMap((value) => limitPicture(value, grid, measurement)),
    ...labelRules,
  ]
}
