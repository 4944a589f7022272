import type { Model } from '../../model/createModel'
import { readOption } from '../../model/settings'
import { contentWidth, isOverflowing, surroundingWidth } from '../measure/box'
import { capWidth, claimRoom, containWidth } from './constrainWidth'
import { makeScrollable } from './makeScrollable'
import { findGrid } from '../markers'
import { override, undoAll, type Undo } from './override'

/** The styles and attributes that the container needs, each applied once it is needed. */
export interface Frame {
  /** Before the width is read. */
  contain: () => void
  /** Before a fit: with `fillContainer`, gives the table its width. */
  fill: (width: number) => void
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
  let unfill: Undo | undefined

  return {
    contain() {
      container.dataset.collapse ??= 'none'
      // Checked each time, since a framework may rewrite the whole `style` attribute.
      if (!container.style.getPropertyPriority('contain')) undos.push(containWidth(container))
    },

    fill(width) {
      const grid = readOption(model.table, 'fillContainer') && findGrid(container)
      // In quarters of a pixel, which read back as they were written.
      const value = grid && `${Math.floor((width - surroundingWidth(grid, container)) * 4) / 4}px`
      if (grid ? value === grid.style.width : !unfill) return
      hold()
      // Until it gets its new width, the table sticks out of a container that has shrunk.
      if (getComputedStyle(container).overflowX === 'visible') {
        undos.push(override([container], { 'overflow-x': 'clip' }))
      }
      unfill?.()
      unfill = value ? override([grid], { width: value }) : undefined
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
      unfill?.()
      unscroll = unfill = cappedGrid = undefined
      undoAll(undos)
      delete container.dataset.collapse
    },
  }
}
