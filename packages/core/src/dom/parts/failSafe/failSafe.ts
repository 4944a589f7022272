import type { Model } from '../../../model/createModel'
import { isToggleColumn } from '../../../model/toFitTable'
import type { Layout, LayoutInputs } from '../../../model/types/layout'
import { isShown } from '../../grid/box'
import type { PageStyles } from '../../styles/createStyles'
import { placeHeaderRows, readGrid, takeDataRows } from '../../grid/readGrid'
import { isFoldingMissing } from '../../failSafe/isFoldingMissing'
import { isToggleMissing } from '../fallbacks'
import { warnOfStuckMarkup } from '../warnings'

/** What the page shows, in the respects that must change when the columns do. */
export interface Markup {
  layout: Layout
  header: { count: number; html: string } | undefined
  rows: { row: HTMLElement; count: number; html: string }[]
}

/**
 * Checks that the page shows what the layout says. Rows that render `getAllCells()`, or are memoized,
 * would put values under the wrong headers. The table is then left with the columns they do show.
 */
export interface Guard {
  /** Before a fit. Tells whether there is any point in one. */
  begin: (render: () => Promise<void>) => Promise<boolean>
  /** After a render. If the page has not followed it, takes the layout back and gives `false`. */
  verify: (render: () => Promise<void>) => Promise<boolean>
  /** After a fit: gives another place to folded values that no cell shows, and to missing toggles. */
  provideFallbacks: (render: () => Promise<void>) => Promise<void>
  /** Has the next fit try again. */
  reset: () => void
}

const SAMPLE_ROWS = 10

const toStuck = ({ collapsed, rendered }: Layout): LayoutInputs['stuck'] => ({
  collapsedIds: collapsed.filter((column) => !rendered.has(column)).map(({ id }) => id),
  hasToggleColumn: [...rendered].some(isToggleColumn),
})

function hasFollowed(before: Markup, after: Markup): boolean {
  const [was, is] = [before, after].map(({ layout }) => [...layout.absent].join())
  if (was === is || !before.rows.length || !after.rows.length) return true
  const gained =
    before.header && after.header
      ? after.header.count - before.header.count
      : after.layout.rendered.size - before.layout.rendered.size
  if (before.header && before.header.html === after.header?.html) return false
  return after.rows.some(({ row, count, html }) => {
    const old = before.rows.find((each) => each.row === row)
    return old ? count - old.count === gained && html !== old.html : count === after.header?.count
  })
}

export function createGuard(model: Model, container: HTMLElement, styles: PageStyles): Guard {
  const { table } = model
  let shown: Markup
  /** What the page was like when it was last found stuck, or found not to be. */
  let testedIn: unknown[] = []

  /** A row that Suspense has hidden does not render. One that a sample has hidden does. */
  const isLive = (row: HTMLElement): boolean => styles.has('sample') || isShown(row)

  function readMarkup(): Markup {
    const grid = readGrid(table, container)
    const headerRows = grid ? placeHeaderRows(grid) : []
    const header = headerRows.at(-1)
    const rows = grid ? takeDataRows(grid, SAMPLE_ROWS).filter(({ row }) => isLive(row)) : []
    return {
      layout: model.getLayout(),
      header: header && {
        count: header.cells.length,
        html: headerRows.map(({ row }) => row.innerHTML).join(),
      },
      rows: rows.map(({ row, cells }) => ({ row, count: cells.length, html: row.innerHTML })),
    }
  }

  /** Other rows may be rendered another way, and a body may be memoized only during a drag. */
  const describeSituation = (): unknown[] => [
    shown.rows[0]?.row,
    shown.rows[0]?.row.textContent.trim() === '',
    table.getRowModel().rows.length > 0,
    shown.layout.visible.map((column) => column.id + column.getIsResizing?.()).join(),
  ]

  async function stick(stuck: LayoutInputs['stuck'], render: () => Promise<void>): Promise<void> {
    if (model.update({ stuck, probedIds: [] })) await render()
    shown = readMarkup()
    testedIn = describeSituation()
  }

  /** Rows that have a cell for each absent column either ignore the layout, or have extras by hand. */
  async function testSurplus(render: () => Promise<void>): Promise<boolean> {
    const before = shown
    await stick({ collapsedIds: [], hasToggleColumn: true }, render)
    const isStuck = shown.rows.every(({ count }) => count === shown.header?.count)
    if (!isStuck) await stick(undefined, render)
    else if (process.env.NODE_ENV !== 'production') warnOfStuckMarkup(table, before, shown)
    return !isStuck
  }

  return {
    async begin(render) {
      shown = readMarkup()
      const isTested = describeSituation().every((part, i) => part === testedIn[i])
      if (model.getInputs().stuck) {
        if (isTested) return false
        // The layout goes on showing what the page does, until the fit next hands it its widths.
        return true
      }
      const { header, rows, layout } = shown
      const hasSurplus = (count: number): boolean =>
        count - layout.absent.size >= (header?.count ?? Infinity)
      const isSuspect =
        layout.absent.size > 0 && rows.length > 0 && rows.every(({ count }) => hasSurplus(count))
      return isSuspect && !isTested ? testSurplus(render) : true
    },

    async verify(render) {
      const before = shown
      shown = readMarkup()
      if (hasFollowed(before, shown)) return true
      if (process.env.NODE_ENV !== 'production') warnOfStuckMarkup(table, before, shown)
      await stick(toStuck(before.layout), render)
      return false
    },

    async provideFallbacks(render) {
      if (model.update({ isFoldingMissing: isFoldingMissing(model, container) })) {
        await render()
        // The toggles that this may have brought take room.
        model.getObserver()?.refit()
      }
      if (model.update({ isToggleMissing: isToggleMissing(model, container) })) await render()
    },

    reset() {
      testedIn = []
    },
  }
}
