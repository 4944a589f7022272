import { isSameList } from '../../../model/isSameList'
import type { FailSafeInputs } from '../../../model/types/inputs'
import { isShown } from '../../grid/box'
import type { Grid } from '../../grid/readGrid'
import { CHANGES } from '../../watch/change'
import type { CreatePart, Result } from '../part'
import { hasFollowed, readMarkup, type Markup } from './readMarkup'
import { warnOfStuckMarkup } from './warnOfStuckMarkup'

/** Has the layout leave out these columns in place of the fit's. With no list, the fit decides again. */
const stick = (stuck: FailSafeInputs['stuck']): Result<FailSafeInputs> => ({
  inputs: { stuck },
  endsFit: true,
})

/** Whether rows have enough cells beyond the header's to hold every collapsed column too. */
function hasExtraCells({ headerRows, sample, layout: { absent } }: Grid): boolean {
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
export const failSafe: CreatePart<FailSafeInputs> = ({ model, page, request }) => {
  const { table } = model
  let before: Markup
  /**
   * Rows have more cells than the header, so the table is being rendered whole once. That tells whether
   * those are collapsed columns' cells, or extras that the app has written by hand.
   */
  let isTesting = false
  /** The rows that the last verdict was about. It stands for as long as they do. */
  let judgedRows: unknown[] = []

  /** Real rows may be rendered unlike placeholders, and a body may be memoized only during a drag. */
  const describeRows = ({ sample: [first], layout }: Grid): unknown[] => [
    first?.row,
    first?.row.textContent.trim() === '',
    table.getRowModel().rows.length > 0,
    layout.visible.map((column) => column.id + column.getIsResizing?.()).join(),
  ]

  return {
    // `stuck` is kept in the model, so that it outlives an observer that is stopped and started.
    // While the table is stuck, this part decides whether any pass may fit.
    get concerns() {
      return model.getInputs().stuck ? CHANGES : (['rows', 'layout', 'remeasure'] as const)
    },

    beforeFit(grid, changes) {
      const { stuck } = model.getInputs()
      if (!stuck && !hasExtraCells(grid)) return
      const isJudged = !changes.has('remeasure') && isSameList(describeRows(grid), judgedRows)
      // Other rows get another chance: the fit runs, and `afterRender` checks its render.
      if (stuck)
        return isJudged || !isShown(grid.element)
          ? { endsFit: true }
          : { inputs: { stuck: undefined } }
      isTesting = !isJudged
      if (isTesting) return stick([])
    },

    beforeRender(grid) {
      before = readMarkup(grid, page.getIsShortened())
    },

    afterRender(grid) {
      const after = readMarkup(grid, page.getIsShortened())
      const wasTesting = isTesting
      const { stuck } = model.getInputs()
      isTesting = false
      if (!stuck && hasFollowed(before, after)) return
      judgedRows = describeRows(grid)
      if (stuck && !wasTesting) return

      if (wasTesting && after.rows.some(({ count }) => count !== after.header?.count)) {
        // Even the whole table has extra cells, so they are the app's own.
        request()
        return stick(undefined)
      }
      if (process.env.NODE_ENV !== 'production') warnOfStuckMarkup(table, before, after)
      // A test has left the table whole already.
      if (!stuck) return stick([...before.layout.absent])
    },
  }
}
