import type { Page } from '../styles/createPage'
import type { Rule } from '../styles/createStyles'
import { saveScroll } from './saveScroll'
import type { Grid } from '../grid/readGrid'

/** Replaces the styles that are being tried. */
export type Restyle = (...rules: Rule[]) => void

/**
 * Lets `read` restyle the live table to see how it lays out, and puts everything back. Nothing is
 * painted in between, and none of the app's code runs. Each read after a change of style costs a
 * layout of the whole table.
 */
export function tryStyles<T>(page: Page, grid: Grid, read: (restyle: Restyle) => T): T {
  page.freeze()
  const restoreScroll = saveScroll(grid.element, grid.container)
  page.skipTransitions([grid.element, ...grid.heads, ...grid.find('col')])
  try {
    return read((...rules) => page.styles.set('measure', ...rules))
  } finally {
    page.styles.set('measure')
    restoreScroll()
  }
}
