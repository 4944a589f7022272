import { ancestors, PANEL } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import { isOurStyle } from '../styles/createStyles'
import { isVirtual } from '../watch/findBoxesToWatch'
import type { CreatePart } from './part'

const readTop = (box: Element): number => box.getBoundingClientRect().top

/** Notes where a row in sight is, and returns a function that scrolls it back there. */
function anchorRow({ element, getDataRows }: Grid): (() => void) | undefined {
  const scroller = ancestors(element).find(({ scrollTop }) => scrollTop > 0)
  if (!scroller) return
  // The app may have turned anchoring off.
  const isOff = getComputedStyle(scroller).overflowAnchor === 'none'
  if (isOff && !isOurStyle(scroller, 'overflow-anchor')) return
  const isPage = scroller === element.ownerDocument.scrollingElement
  const edge = isPage ? 0 : readTop(scroller)
  const row = readTop(element) < edge && getDataRows().find((it) => readTop(it.row) >= edge)?.row
  if (!row) return
  const [top, { scrollTop }] = [readTop(row), scroller]
  return () => {
    const shift = readTop(row) - top
    // If the app has scrolled in the meantime, leave it there.
    if (shift && row.isConnected && scroller.scrollTop === scrollTop)
      scroller.scrollBy({ top: shift, behavior: 'instant' })
  }
}

/**
 * When a column collapses, open details above the viewport get taller and would push the rows in sight
 * down. This scrolls by as much. The browser's scroll anchoring would, but it is off during a pass.
 * A virtualizer corrects its own scroll position.
 */
export const rowsInSight: CreatePart = ({ model }) => {
  let scrollBack: (() => void) | undefined

  return {
    beforeRender(grid) {
      if (grid.find(PANEL).length && !isVirtual(model.table, grid)) scrollBack ??= anchorRow(grid)
    },

    afterFit() {
      scrollBack?.()
      scrollBack = undefined
    },
  }
}
