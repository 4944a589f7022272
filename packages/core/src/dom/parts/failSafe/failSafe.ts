import { isToggleColumn } from '../../../model/toFitTable'
import type { Layout, LayoutInputs } from '../../../model/types/layout'
import type { Grid } from '../../grid/readGrid'
import { CHANGES } from '../../watch/change'
import type { CreatePart, Result } from '../part'
import { hasFollowed, readMarkup, type Markup } from './readMarkup'
import { warnOfStuckMarkup } from './warnOfStuckMarkup'

const toStuck = ({ collapsed, rendered }: Layout): LayoutInputs['stuck'] => ({
  collapsedIds: collapsed.filter((column) => !rendered.has(column)).map(({ id }) => id),
  hasToggleColumn: [...rendered].some(isToggleColumn),
})

const stick = (stuck: LayoutInputs['stuck']): Result => ({
  inputs: { stuck, probedIds: [], unlabelledIds: undefined },
  endsFit: true,
})

/** Rows that have a cell for each absent column either ignore the layout, or have extras by hand. */
function hasSurplus({ headerRows, sample, layout: { absent } }: Grid): boolean {
  const count = headerRows.filter(({ spans }) => !spans).at(-1)?.cells.length ?? Infinity
  return (
    absent.size > 0 &&
    sample.length > 0 &&
    sample.every(({ cells }) => cells.length - absent.size >= count)
  )
}

/**
 * Checks that the page shows what the layout says. Rows that render `getAllCells()`, or are memoized,
 * would put values under the wrong headers. The table is then left with the columns they do show.
 */
export const failSafe: CreatePart = ({ model, request }) => {
  const { table } = model
  let before: Markup
  /** Whether the table is being rendered whole, to see what its surplus cells are. */
  let isTesting = false
  /** What the page was like when it was last found stuck, or found not to be. */
  let testedIn: unknown[] = []

  /** Other rows may be rendered another way, and a body may be memoized only during a drag. */
  const describe = ({ sample: [first], layout }: Grid): unknown[] => [
    first?.row,
    first?.row.textContent.trim() === '',
    table.getRowModel().rows.length > 0,
    layout.visible.map((column) => column.id + column.getIsResizing?.()).join(),
  ]

  return {
    // While the table is stuck, its answer decides whether there is to be any fit.
    get concerns() {
      return model.getInputs().stuck ? CHANGES : (['rows', 'layout', 'fonts'] as const)
    },

    beforeFit(grid, changes) {
      const { stuck } = model.getInputs()
      if (!stuck && !hasSurplus(grid)) return
      const isTested = !changes.has('fonts') && describe(grid).every((it, i) => it === testedIn[i])
      // Otherwise the layout goes on showing what the page does, until the fit hands it its widths.
      if (stuck) return { endsFit: isTested }
      isTesting = !isTested
      if (isTesting) return stick({ collapsedIds: [], hasToggleColumn: true })
    },

    beforeRender(grid) {
      before = readMarkup(grid)
    },

    afterRender(grid) {
      const after = readMarkup(grid)
      const wasTesting = isTesting
      isTesting = false
      const isStuck = wasTesting
        ? after.rows.every(({ count }) => count === after.header?.count)
        : !model.getInputs().stuck && !hasFollowed(before, after)
      if (isStuck && process.env.NODE_ENV !== 'production') warnOfStuckMarkup(table, before, after)
      if (isStuck || model.getInputs().stuck) testedIn = describe(grid)
      if (isStuck === wasTesting) return
      if (wasTesting) request()
      return stick(isStuck ? toStuck(before.layout) : undefined)
    },
  }
}
