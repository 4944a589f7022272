import type { Changes, FitState } from '../../fit/fitState'
import { sum } from '../../fit/sum'
import { hasFixedLayout, isShown, outerWidth } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import { isOurStyle } from '../styles/createStyles'
import type { ColumnSize, SizedColumn, TableFacts } from './columnSize'
import { createWidthSetter } from './createWidthSetter'
import { keepControlsNarrow } from './keepControlsNarrow'
import type { Measured } from './measureColumns'
import { getNarrowWidth, getSpareWidth, narrowControl } from './narrowControls'
import { readRoom } from './shareRoom'
import { stretch } from './stretch'

/** Remembers each column's sizes from one fit to the next, and styles the columns by them. */
export interface Sizes {
  /** Forgets the sizes that these changes outdate. Returns the ids of cut columns whose text has changed. */
  begin: (grid: Grid, changes: Changes) => string[]
  learn: (measured: Measured) => void
  /** By column id: how much of its need an ellipsis can take off. */
  getCuttable: () => Map<string, number>
  /** By column id, for those that were measured on these rows. */
  getMaxContents: () => ReadonlyMap<string, number>
  /** What the column of a control gives up before another column leaves. */
  getSpareWidth: (id: string) => number
  /** Styles the columns. If it returns ids, measure those columns and call it again. */
  apply: (grid: Grid, page: Page, state: FitState, controlIds: readonly string[]) => string[]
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

export function trackSizes(): Sizes {
  const byId = new Map<string, ColumnSize>()
  const maxContents = new Map<string, number>()
  const widths = createWidthSetter()
  let hasPercentages = false

  return {
    begin({ columns }, { cause, newValues, reset, disturbed, declared }) {
      // Other values may have the same longest one, and yet another usual width.
      if (cause === 'rows' || cause === 'edit') maxContents.clear()
      // Text that is cut neither overflows nor wraps when it gets longer.
      const cutIds = columns
        .map(({ id }) => id)
        .filter((id) => newValues.includes(id) && byId.get(id)?.shrinkingContent === 'ellipsis')
      for (const id of [...reset, ...disturbed, ...cutIds]) {
        // A chart would be taken at the width that it was last drawn at.
        if (declared.has(id) && byId.get(id)?.shrinkingContent !== 'chart') byId.delete(id)
      }
      return cutIds
    },

    learn(measured) {
      for (const [id, size] of measured.sizes ?? []) {
        byId.set(id, size)
        maxContents.set(id, size.maxContent)
      }
      if (measured.sizes) widths.forgetTrial()
      hasPercentages = measured.hasPercentages ?? hasPercentages
    },

    getMaxContents: () => maxContents,

    getSpareWidth: (id) => (byId.has(id) ? getSpareWidth(byId.get(id)!) : 0),

    getCuttable: () => new Map([...byId].map(([id, { cuttable }]) => [id, cuttable])),

    apply(grid, page, { changes, needs }, controlIds) {
      const { declared, width } = changes
      const { element, heads } = grid
      if (getComputedStyle(element).display !== 'table' || !heads.length || !isShown(element))
        return []
      const all = grid.columns.map(({ id }, index) => ({ id, index, head: heads[index]! }))
      const measured = all.flatMap((column): SizedColumn[] => {
        const [size, inFit] = [byId.get(column.id), needs.get(column.id)]
        // After a page turn, a column may keep less than its usual width.
        const saved = inFit ? Math.max(0, inFit.usual - inFit.width) : 0
        return size ? [{ ...size, ...column, need: size.need - saved }] : []
      })
      const unmeasured = all.filter(({ id }) => declared.has(id) && !byId.has(id))
      const table = {
        isFixed: hasFixedLayout(element),
        hasPercentages,
        containerWidth: width,
        reservedWidth: sum(unmeasured.map(({ id }) => declared.get(id)!)),
      }

      const controls = measured.filter(({ id }) => controlIds.includes(id))
      const isShort = mustNarrow(grid, measured, controls, table)
      const narrowed = isShort ? controls : []
      // The toggle's column is ours, so it never takes spare room.
      const narrowIds = grid.columns
        .filter(
          ({ id, columnDef }) => controlIds.includes(id) && (isShort || columnDef.isDetailsToggle),
        )
        .map(({ id }) => id)
      page.restyle('narrow', [
        ...narrowed.flatMap((column) => narrowControl(grid, column)),
        ...keepControlsNarrow(grid, measured, narrowIds, narrowed, table),
      ])
      // Only now is any size read, which saves a layout.
      page.restyle('stretch', stretch(grid))
      widths.set(
        grid,
        page,
        measured.filter((column) => !narrowed.includes(column)),
        { ...table, reservedWidth: table.reservedWidth + sum(narrowed.map(getNarrowWidth)) },
      )

      // A column that gets less than was declared may be squeezed, or may just hold less.
      const isSomeShort = unmeasured.some(
        ({ id, head }) => outerWidth(head) < declared.get(id)! - 1 && !isOurStyle(head, 'width'),
      )
      return isSomeShort ? unmeasured.map(({ id }) => id) : []
    },
  }
}
