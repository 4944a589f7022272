import { contentWidth, isOverflowing, roomFor } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import { capWidth, claimRoom, containWidth } from './constrainWidth'
import { createFreeze, type Freeze } from './createFreeze'
import { createStyles, type PageStyles, type Rule } from './createStyles'

/** All that we do to the styles of a table and its container. */
export interface Page extends Freeze {
  styles: PageStyles
  /** Sets `contain: inline-size`, so that the container's width does not depend on its table. */
  contain: () => void
  /** With `fillContainer`, sets the table's width. During a resize, call `freezeIfMoved` after it. */
  fill: (grid: Grid | undefined, isResize: boolean) => void
  getIsFilling: () => boolean
  /** Caps a table at its container's width, where CSS such as `min-width: 800px` makes it wider. */
  cap: (table: HTMLElement) => void
  /** For a table that overflows in a dialog or the like, has that grow as far as it can. */
  findRoom: (grid: Grid) => void
}

/** `onChange` is called before each change that will be painted. */
export function createPage(container: HTMLElement, onChange: () => void): Page {
  const styles = createStyles()
  const freeze = createFreeze(container, styles, onChange)
  let containment: Rule | undefined
  let clip: Rule | undefined
  let cappedTable: HTMLElement | undefined
  let wasOverflowing = false
  let hasClaimedRoom = false

  return {
    ...freeze,
    styles,

    contain() {
      containment ??= containWidth(container)
      styles.set('contain', containment)
    },

    getIsFilling: () => !!clip,

    fill(grid, isResize) {
      if (!grid || grid.element === container) {
        clip = undefined
        return freeze.restyle('fill', [])
      }
      // Until it gets its new width, the table sticks out of a container that has shrunk.
      clip ??= [
        getComputedStyle(container).overflowX === 'visible' ? [container] : [],
        { 'overflow-x': 'clip' },
      ]
      // In quarters of a pixel, which read back as they were written.
      const rules: Rule[] = [
        clip,
        [[grid.element], { width: `${Math.floor(roomFor(grid) * 4) / 4}px` }],
      ]
      if (freeze.getIsShortened()) styles.set('fill', ...rules)
      else if (isResize) freeze.restyleUnfrozen('fill', rules)
      else freeze.restyle('fill', rules)
    },

    cap(table) {
      if (table !== cappedTable) freeze.restyle('cap', [capWidth(table)])
      cappedTable = table
    },

    findRoom(grid) {
      const wasTried = wasOverflowing || hasClaimedRoom
      wasOverflowing = isOverflowing(grid)
      if (wasTried || !wasOverflowing) return
      const before = contentWidth(container)
      freeze.restyle('room', [claimRoom(container)])
      hasClaimedRoom = contentWidth(container) > before + 1
      if (!hasClaimedRoom) styles.set('room')
    },

    clear() {
      freeze.clear()
      containment = clip = cappedTable = undefined
      wasOverflowing = hasClaimedRoom = false
    },
  }
}
