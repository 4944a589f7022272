import { isChoosing, type FitState } from '../../fit/fitState'
import { toId } from '../../fit/keyOf'
import { sum } from '../../fit/sum'
import { hasFixedLayout, isShown, outerWidth } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import { isOurStyle } from '../styles/createStyles'
import type { ColumnSize, MeasuredNeed, SizedColumn, TableFacts } from './columnSize'
import { createWidthSetter, type GetRules } from './createWidthSetter'
import { isSpilling } from './isCramped'
import { keepControlsNarrow } from './keepControlsNarrow'
import { getNarrowWidth, getSpareWidth, narrowControl } from './narrowControls'
import { readRoom } from './shareRoom'
import { stretch } from './stretch'

/** What styling the columns has found. */
export interface Styled {
  /** Columns to measure, before they are styled again. */
  unknownIds: string[]
  isSpilling: boolean
}

/** Styles the columns by what is known of their sizes. */
export interface ColumnStyles {
  /** Call it when a column has been measured. */
  forgetTrial: () => void
  apply: (grid: Grid, page: Page, state: FitState, controlIds: readonly string[]) => Styled
  /** Gives new cells the styles that the old ones had. Call it before they are laid out, which saves a layout. */
  reapply: (grid: Grid, page: Page) => void
}

/** Whether controls must take no more than they have to: while columns are collapsed, or so that none is. */
function mustNarrow(
  grid: Grid,
  measured: SizedColumn[],
  controls: SizedColumn[],
  table: TableFacts,
): boolean {
  if (grid.layout.isShortOfRoom) return true
  const needed = sum(measured.map(({ need }) => need))
  return controls.some(getSpareWidth) && needed > readRoom(grid, table) + 1
}

/** Text that we cut can be read only in an open row. So while rows have no details, we cut none. */
function leaveUncut(size: ColumnSize): ColumnSize {
  const width = size.uncutWidth
  if (!width) return size
  const widths = { need: width, tight: width, least: width, minContent: width }
  return { ...size, ...widths, cuttable: 0, shrinkingContent: undefined }
}

function findMeasured(grid: Grid, state: FitState): SizedColumn[] {
  return grid.columns.flatMap(({ id }, index) => {
    const { size }: Partial<MeasuredNeed> =
      state.adaptation.needs.get(id) ?? state.needs.get(id) ?? {}
    const isCurrent = !state.outdated.has(id)
    // A declared width is believed again for other values. A chart would be taken at the width that it was last drawn at.
    const isBelieved = isChoosing(state) && !isCurrent && state.task.declared.has(id)
    if (!size || (isBelieved && size.shrinkingContent !== 'chart')) return []
    const shown = grid.layout.details.length ? size : leaveUncut(size)
    return { ...shown, id, index, head: grid.heads[index]!, isCurrent }
  })
}

/** Gives back all that `styleColumns` sets. */
export function unstyleColumns(page: Page): void {
  for (const layer of ['widths', 'narrow', 'stretch']) page.styles.set(layer)
}

export function styleColumns(): ColumnStyles {
  const widths = createWidthSetter()
  /** By layer: what gave its styles, for the layout of `appliedKey`. */
  const applied = new Map<string, GetRules>()
  let appliedKey: string | undefined

  return {
    forgetTrial: widths.forgetTrial,

    reapply(grid, page) {
      const { key, isShortOfRoom } = grid.layout
      if (!isShortOfRoom || key !== appliedKey || !grid.heads.length) return
      for (const [layer, getRules] of applied) page.styles.set(layer, ...getRules(grid))
    },

    apply(grid, page, state, controlIds) {
      function restyle(layer: string, getRules: GetRules): void {
        appliedKey = grid.layout.key
        applied.set(layer, getRules)
        page.restyle(layer, getRules(grid))
      }
      const { declared } = state.task
      const { element, heads } = grid
      if (getComputedStyle(element).display !== 'table' || !heads.length || !isShown(element))
        return { unknownIds: [], isSpilling: false }
      const measured = findMeasured(grid, state)
      const unmeasured = grid.columns
        .map(({ id }, index) => ({ id, head: heads[index]! }))
        .filter(({ id }) => declared.has(id) && !measured.some((it) => it.id === id))
      const table = {
        isFixed: hasFixedLayout(element) || isOurStyle(element, 'table-layout'),
        hasPercentages: measured.some((it) => it.hasPercentages),
        task: state.task,
        reservedWidth: sum(unmeasured.map(({ id }) => declared.get(id)!)),
      }

      const controls = measured.filter(({ id, isControl }) => isControl && controlIds.includes(id))
      const isShort = mustNarrow(grid, measured, controls, table)
      const narrowed = isShort ? controls : []
      // The toggle's column is ours, so it never takes spare room.
      const narrowIds = grid.columns
        .filter(
          ({ id, columnDef }) => controlIds.includes(id) && (isShort || columnDef.isDetailsToggle),
        )
        .map(toId)
      restyle('narrow', (now) => [
        ...narrowed.flatMap((column) => narrowControl(now, column)),
        ...keepControlsNarrow(now, measured, narrowIds, narrowed, table),
      ])
      // Only now is any size read, which saves a layout.
      page.restyle('stretch', stretch(grid))
      const data = measured.filter((column) => !narrowed.includes(column))
      widths.set(grid, (getRules) => restyle('widths', getRules), data, {
        ...table,
        reservedWidth: table.reservedWidth + sum(narrowed.map(getNarrowWidth)),
      })

      // A column that gets less than was declared may be squeezed, or may just hold less.
      const isSomeShort = unmeasured.some(
        ({ id, head }) => outerWidth(head) < declared.get(id)! - 1 && !isOurStyle(head, 'width'),
      )
      return {
        unknownIds: isSomeShort ? unmeasured.map(toId) : [],
        isSpilling: table.isFixed && measured.some((it) => !it.isCurrent && isSpilling(grid, it)),
      }
    },
  }
}
