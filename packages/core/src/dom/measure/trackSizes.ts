import type { Changes } from '../../fit/fitState'
import { sum } from '../../fit/sum'
import { hasFixedLayout, isShown, outerWidth } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import { isOurStyle } from '../styles/createStyles'
import type { ColumnSize } from './columnSize'
import { createWidthSetter } from './createWidthSetter'
import { getSparePadding } from './giveNeededWidths'
import type { Measured } from './measureColumns'
import { spendSpareRoom, stretch } from './spendSpareRoom'

/** Remembers each column's sizes from one fit to the next, and styles the columns by them. */
export interface Sizes {
  /** Forgets what may no longer hold. Gives the columns that can show no sign of having changed. */
  begin: (grid: Grid, changes: Changes) => string[]
  learn: (measured: Measured) => void
  /** By column id: how much of its need an ellipsis can take off. */
  getCuttable: () => Map<string, number>
  /** The padding that these columns of controls can give up. */
  getSparePadding: (ids: string[]) => number
  /** Styles the columns, of which `narrowIds` take no spare room. Gives those that must be measured first. */
  apply: (grid: Grid, page: Page, changes: Changes, narrowIds: readonly string[]) => string[]
}

export function trackSizes(): Sizes {
  const byId = new Map<string, ColumnSize>()
  const widths = createWidthSetter()
  let hasPercentages = false

  return {
    begin({ columns }, { newValues, reset, disturbed, declared }) {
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
      measured.sizes?.forEach((size, id) => byId.set(id, size))
      if (measured.sizes) widths.forgetTrial()
      hasPercentages = measured.hasPercentages ?? hasPercentages
    },

    getSparePadding: (ids) =>
      sum(ids.map((id) => (byId.has(id) ? getSparePadding(byId.get(id)!) : 0))),

    getCuttable: () => new Map([...byId].map(([id, { cuttable }]) => [id, cuttable])),

    apply(grid, page, { declared, width }, narrowIds) {
      const { element, heads } = grid
      if (getComputedStyle(element).display !== 'table' || !heads.length || !isShown(element))
        return []
      const all = grid.columns.map(({ id, columnDef }, index) => ({
        id,
        index,
        head: heads[index]!,
        isControl: narrowIds.includes(id) && !columnDef.isDetailsToggle,
      }))
      const columns = all.flatMap((it) => (byId.has(it.id) ? { ...byId.get(it.id)!, ...it } : []))
      const unmeasured = all.filter(({ id }) => declared.has(id) && !byId.has(id))
      const table = {
        isFixed: hasFixedLayout(element),
        hasPercentages,
        containerWidth: width,
        unmeasuredWidth: sum(unmeasured.map(({ id }) => declared.get(id)!)),
      }

      page.restyle('narrow', spendSpareRoom(grid, columns, narrowIds, table))
      // Only now is any size read, which saves a layout.
      page.restyle('stretch', stretch(grid))
      widths.set(grid, page, columns, table)

      // A column that gets less than was declared may be squeezed, or may just hold less.
      const isSomeShort = unmeasured.some(
        ({ id, head }) => outerWidth(head) < declared.get(id)! - 1 && !isOurStyle(head, 'width'),
      )
      return isSomeShort ? unmeasured.map(({ id }) => id) : []
    },
  }
}
