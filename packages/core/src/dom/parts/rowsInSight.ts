import { ancestors, PANEL } from '../grid/markers'
import type { Grid } from '../grid/readGrid'
import { isOurStyle } from '../styles/createStyles'
import { isVirtual } from '../watch/findBoxesToWatch'
import type { CreatePart } from './part'

/** A row in sight, and where it and its scrolling box were. */
interface Anchor {
  row: HTMLElement
  top: number
  scroller: Element
  scrollTop: number
}

function findAnchor({ element, getDataRows }: Grid): Anchor | undefined {
  const scroller = ancestors(element).find(({ scrollTop }) => scrollTop > 0)
  if (!scroller) return
  // The app may have turned anchoring off.
  const isOff = getComputedStyle(scroller).overflowAnchor === 'none'
  if (isOff && !isOurStyle(scroller, 'overflow-anchor')) return
  const isPage = scroller === element.ownerDocument.scrollingElement
  const edge = isPage ? 0 : scroller.getBoundingClientRect().top
  const readTop = (box: Element): number => box.getBoundingClientRect().top
  const row = readTop(element) < edge && getDataRows().find((it) => readTop(it.row) >= edge)?.row
  return row ? { row, top: readTop(row), scroller, scrollTop: scroller.scrollTop } : undefined
}

/**
 * When a column collapses, open details above the viewport get taller and would push the rows in sight
 * down. This scrolls by as much. The browser's scroll anchoring would, but it is off during a pass.
 * A virtualizer corrects its own scroll position.
 */
export const rowsInSight: CreatePart = ({ model }) => {
  let anchor: Anchor | undefined

  return {
    concerns: ['sizes', 'layout'],

    beforeRender(grid) {
      if (grid.find(PANEL).length && !isVirtual(model.table, grid)) anchor ??= findAnchor(grid)
    },

    afterFit() {
      if (!anchor) return
      const { row, top, scroller, scrollTop } = anchor
      anchor = undefined
      const shift = row.getBoundingClientRect().top - top
      // If the app has scrolled in the meantime, leave it there.
      if (shift && row.isConnected && scroller.scrollTop === scrollTop) {
        scroller.scrollBy({ top: shift, behavior: 'instant' })
      }
    },
  }
}
