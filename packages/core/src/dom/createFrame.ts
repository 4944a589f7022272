import type { Model } from '../feature/createModel'
import { contentWidth, isOverflowing } from './box'
import { capWidth, claimRoom, containWidth } from './constrainWidth'
import { makeScrollable } from './makeScrollable'
import { findGrid } from './markers'
import { undoAll, type Undo } from './override'

/** The styles and attributes that the container needs, each applied once it is needed. */
export interface Frame {
  /** Before the width is read. */
  contain: () => void
  /** When the table overflows, before columns are blamed. Tells whether it changed anything. */
  relieve: () => boolean
  /** After a fit: finds more room for what still overflows, or else lets it scroll. */
  finish: () => void
  /** Sets `data-collapse`, for stylesheets and for telling nested tables apart. */
  describe: () => void
  clear: Undo
}

export function createFrame(model: Model, container: HTMLElement, hold: () => void): Frame {
  const undos: Undo[] = []
  let cappedGrid: HTMLElement | undefined
  let unscroll: Undo | undefined

  return {
    contain() {
      container.dataset.collapse ??= 'none'
      // Checked each time, since a framework may rewrite the whole `style` attribute.
      if (!container.style.contain?.includes('size')) undos.push(containWidth(container))
    },

    relieve() {
      const grid = findGrid(container)!
      if (grid === cappedGrid) return false
      hold()
      cappedGrid = grid
      undos.push(capWidth(grid, contentWidth(container)))
      return true
    },

    finish() {
      if (isOverflowing(container) === !!unscroll) return
      hold()
      const release = !unscroll && claimRoom(container)
      if (release) undos.push(release)
      else if (unscroll) unscroll = void unscroll()
      else {
        const label = model.table.options.detailsStrings?.scrollArea ?? 'Scrollable table'
        unscroll = makeScrollable(container, label)
      }
    },

    describe() {
      const { collapsed, isStacked } = model.getLayout()
      const state = isStacked ? 'stacked' : collapsed.length ? 'some' : 'none'
      if (container.dataset.collapse !== state) container.dataset.collapse = state
    },

    clear() {
      unscroll?.()
      unscroll = cappedGrid = undefined
      undoAll(undos)
      delete container.dataset.collapse
    },
  }
}
