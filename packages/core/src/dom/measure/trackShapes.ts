import type { Changes } from '../../fit/fitState'
import { sum } from '../../fit/sum'
import { hasFixedLayout, isOverflowing, isShown, outerWidth, takenWidth } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import { isOurStyle, type Rule } from '../styles/createStyles'
import type { Measured } from './measureColumns'
import type { Shape } from './readNaturalWidths'
import { getSlack, isSqueezed, shapeColumns, type ShapedColumn } from './shapeColumns'
import { spendSpareRoom, stretch } from './spendSpareRoom'

/** Remembers what each column's content is like, and sees that the page gives it what it needs. */
export interface Shapes {
  /** Forgets what may no longer hold. Gives the columns that can show no sign of having changed. */
  begin: (grid: Grid, changes: Changes) => string[]
  learn: (measured: Measured) => void
  /** By column id: how much of its need it gives up before it leaves. */
  getGives: () => Map<string, number>
  /** The padding that these columns of controls can give up. */
  getSlack: (ids: string[]) => number
  /** Styles the columns, of which `narrowIds` take no spare room. Gives those with declared widths that it would have to know more of. */
  apply: (grid: Grid, page: Page, changes: Changes, narrowIds: readonly string[]) => string[]
}

/** In a fixed layout, the room that one column gains may starve the next. */
function feedStarved(columns: ShapedColumn[], starvedIds: Set<string>, page: Page): void {
  const toRules = (): Rule[] =>
    columns
      .filter(({ id }) => starvedIds.has(id))
      .map(({ head, need, frame }) => [[head], { width: `${need - frame}px` }])
  page.restyle('shape', toRules())
  do {
    for (const column of columns)
      if (!column.isSized && isSqueezed(column)) starvedIds.add(column.id)
  } while (page.restyle('shape', toRules()))
}

export function trackShapes(): Shapes {
  const byId = new Map<string, Shape>()
  const starvedIds = new Set<string>()
  let hasShares = false
  /** When the app's own layout was last tried. It may do in more room, or with other content. */
  let tried: { layoutKey: string; failsUpTo: number } | undefined

  return {
    begin({ columns }, { newValues, reset, disturbed, declared }) {
      // Text that is cut neither overflows nor wraps when it gets longer.
      const cutIds = columns
        .map(({ id }) => id)
        .filter((id) => newValues.includes(id) && byId.get(id)?.givingWay === 'cut')
      for (const id of [...reset, ...disturbed, ...cutIds]) {
        // A chart would be taken at the width that it was last drawn at.
        if (declared.has(id) && byId.get(id)?.givingWay !== 'drawn') byId.delete(id)
      }
      return cutIds
    },

    learn(measured) {
      measured.shapes?.forEach((shape, id) => byId.set(id, shape))
      if (measured.shapes) tried = undefined
      hasShares = measured.hasShares ?? hasShares
    },

    getSlack: (ids) => sum(ids.map((id) => (byId.has(id) ? getSlack(byId.get(id)!) : 0))),

    getGives: () => new Map([...byId].map(([id, { give }]) => [id, give])),

    apply(grid, page, { declared, width }, narrowIds) {
      const { element, heads, layout } = grid
      const { display } = getComputedStyle(element)
      if (display !== 'table' || !heads.length || !isShown(element)) return []
      const isFixed = hasFixedLayout(element)
      const all = grid.columns.map(({ id, columnDef }, index) => ({
        id,
        index,
        head: heads[index]!,
        isControl: narrowIds.includes(id) && !columnDef.isDetailsToggle,
      }))
      const columns = all.flatMap((it) => (byId.has(it.id) ? { ...it, ...byId.get(it.id)! } : []))
      const unknown = all.filter(({ id }) => declared.has(id) && !byId.has(id))
      page.restyle('narrow', spendSpareRoom(grid, columns, narrowIds, { isFixed, hasShares }))
      // Only now is any size read, which saves a layout.
      page.restyle('stretch', stretch(grid))

      // A table that fits, and squeezes nothing, is left as the app lays it out.
      const mayFit = !layout.isShortOfRoom && !layout.folded.size
      if (layout.key !== tried?.layoutKey || (mayFit && width > tried.failsUpTo)) {
        starvedIds.clear()
        if (mayFit) page.restyle('shape', [])
        // Text that wraps for a long neighbour does so until all fits, and then our widths do nothing.
        const isForGood =
          !isFixed &&
          !hasShares &&
          !columns.some(({ hasWish }) => hasWish) &&
          columns.some((column) => column.need >= column.most && isSqueezed(column))
        tried = { layoutKey: layout.key, failsUpTo: isForGood ? Infinity : takenWidth(grid) - 1 }
      }
      if (isFixed) feedStarved(columns, starvedIds, page)
      else if (
        !mayFit ||
        page.styles.has('shape') ||
        isOverflowing(grid) ||
        columns.some(isSqueezed)
      ) {
        const unmeasured = sum(unknown.map(({ id }) => declared.get(id)!))
        page.restyle('shape', shapeColumns(grid, columns, unmeasured, hasShares))
      }
      tried.failsUpTo = page.styles.has('shape') ? Math.max(width, tried.failsUpTo) : 0

      // Whether a column that gets less than was declared is short of anything takes measuring.
      const isSomeShort = unknown.some(
        ({ id, head }) => outerWidth(head) < declared.get(id)! - 1 && !isOurStyle(head, 'width'),
      )
      return isSomeShort ? unknown.map(({ id }) => id) : []
    },
  }
}
