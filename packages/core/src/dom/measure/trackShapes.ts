import type { Changes } from '../../fit/fitState'
import type { Model } from '../../model/createModel'
import { isShown, outerWidth } from '../grid/box'
import type { Measured } from './measureColumns'
import type { Page } from '../styles/createPage'
import { shapeColumns, type Shapes } from './shapeColumns'
import { readGrid } from '../grid/readGrid'

/** Remembers what each column's content is like, and sees that the page gives it what it needs. */
export interface Shaper {
  /** Forgets what may no longer hold. Gives the columns that can show no sign of having changed. */
  begin: (changes: Changes) => string[]
  learn: (measured: Measured) => void
  /** Styles the columns. Gives those with declared widths that it would have to know more of. */
  shape: (page: Page, changes: Changes) => string[]
}

export function createShaper(model: Model, container: HTMLElement): Shaper {
  const shapes: Shapes = { byId: new Map(), hasShares: false, starvedIds: new Set() }
  let layoutKey: string | undefined

  return {
    begin({ newValues, reset, disturbed, declared }) {
      // Text that is cut neither overflows nor wraps when it gets longer.
      const cutIds = [...model.getLayout().rendered]
        .map(({ id }) => id)
        .filter((id) => newValues.includes(id) && shapes.byId.get(id)?.givingWay === 'cut')
      for (const id of [...reset, ...disturbed, ...cutIds]) {
        // A chart would be taken at the width that it was last drawn at.
        if (declared.has(id) && shapes.byId.get(id)?.givingWay !== 'drawn') shapes.byId.delete(id)
      }
      return cutIds
    },

    learn(measured) {
      measured.shapes?.forEach((shape, id) => shapes.byId.set(id, shape))
      shapes.hasShares = measured.hasShares ?? shapes.hasShares
    },

    shape(page, { declared }) {
      const grid = readGrid(model.table, container)
      if (!grid?.heads.length || !isShown(grid.element)) return []
      const layout = model.getLayout()
      if (layout.key !== layoutKey) shapes.starvedIds.clear()
      layoutKey = layout.key

      // In a fixed layout, the room that one column gains may starve the next.
      let starvedCount: number
      do {
        starvedCount = shapes.starvedIds.size
        page.restyle('shape', shapeColumns(grid, layout, container, shapes, declared))
      } while (shapes.starvedIds.size > starvedCount)

      // Whether a column that gets less than was declared is short of anything takes measuring.
      const unknown = grid.columns.filter(({ id }) => declared.has(id) && !shapes.byId.has(id))
      const isSomeShort = unknown.some(
        (column) =>
          outerWidth(grid.heads[grid.columns.indexOf(column)]!) < declared.get(column.id)! - 1,
      )
      return isSomeShort ? unknown.map(({ id }) => id) : []
    },
  }
}
