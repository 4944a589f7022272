import type { Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import type { SizedColumn, TableFacts } from './columnSize'
import { hasPixelWidth } from './hasPixelWidth'
import { findColumnBoxes, getNarrowWidth } from './narrowControls'

/**
 * If every column has a `width`, a browser shares the spare room among them all, controls too. So the
 * widest gets `width: auto`, and takes all of that room.
 */
function freeWidest(grid: Grid, data: SizedColumn[]): Rule[] {
  const [widest] = [...data].sort((a, b) => b.maxContent - a.maxContent)
  if (!widest || !data.every((it) => it.hasFirmWidth || it.hasShrinkableWidth)) return []
  const { head, index, hasFirmWidth, need, frame } = widest
  return [
    [findColumnBoxes(grid, index), { width: 'auto' }],
    [hasFirmWidth ? [head] : [], { 'min-width': `${need - frame}px` }],
  ]
}

/** Stops the columns of `controlIds` from growing. Those of `narrowed` have lost their own widths. */
export function keepControlsNarrow(
  grid: Grid,
  measured: SizedColumn[],
  controlIds: readonly string[],
  narrowed: SizedColumn[],
  { isFixed, hasPercentages }: TableFacts,
): Rule[] {
  if (!controlIds.length) return []
  const rules = grid.columns.flatMap(({ id }, index): Rule[] => {
    const head = grid.heads[index]!
    const column = measured.find((each) => each.id === id)
    const isNarrowed = !!column && narrowed.includes(column)
    const hasLostWidth = isNarrowed && column.bareWidth !== undefined
    if (!controlIds.includes(id) || (hasPixelWidth(head) && !hasLostWidth)) return []
    // An automatic layout gives a column its content's width, however little it asks for.
    if (!isFixed) return [[[head], { width: hasPercentages ? '.1%' : '1px' }]]
    if (!column || (column.hasFirmWidth && !hasLostWidth)) return []
    const width = isNarrowed ? getNarrowWidth(column) : column.need
    return [[[head], { width: `${width}px`, 'box-sizing': 'border-box' }]]
  })
  const data = measured.filter(({ id }) => !controlIds.includes(id))
  return hasPixelWidth(grid.element) ? rules : [...rules, ...freeWidest(grid, data)]
}
