import type { Page } from '../page/createPage'
import type { Rule } from '../page/createStyles'
import { saveScroll } from '../page/saveScroll'
import type { Grid } from '../readGrid'

/**
 * Lets `read` restyle the live table to see how it lays out, and puts everything back. Nothing is
 * painted in between, and none of the app's code runs. Each read after a change of style costs a
 * layout of the whole table.
 */
export function tryStyles<T>(
  page: Page,
  container: HTMLElement,
  grid: Grid,
  read: (restyle: (...rules: Rule[]) => void) => T,
): T {
  page.hold()
  const restoreScroll = saveScroll(grid.element, container)
  page.still([grid.element, ...grid.heads, ...grid.element.querySelectorAll('col')])
  try {
    return read((...rules) => page.styles.set('measure', ...rules))
  } finally {
    page.styles.set('measure')
    restoreScroll()
  }
}
