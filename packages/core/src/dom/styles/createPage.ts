import { contentWidth, isOverflowing, roomFor } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import { capWidth, claimRoom, containWidth } from './constrainWidth'
import { createHold, type Hold } from './createHold'
import { createSample } from './createSample'
import { createStyles, type PageStyles, type Rule } from './createStyles'

/** All that we do to the styles of a table and its container. */
export interface Page extends Hold {
  styles: PageStyles
  /** Sets `contain: inline-size`, so that the container's width does not depend on its table. */
  contain: () => void
  /** Has a new table laid out with only a sample of its rows, until the next change that will be painted. */
  sample: (grid: Grid) => void
  getIsSampling: () => boolean
  endSample: () => void
  /** With `fillContainer`, sets the table's width. During a resize, call `holdIfMoved` after it. */
  fill: (grid: Grid | undefined, isResize: boolean) => void
  /** Caps a table at its container's width, where CSS such as `min-width: 800px` makes it wider. */
  cap: (table: HTMLElement) => void
  /** For a table that overflows in a dialog or the like, has that grow as far as it can. */
  findRoom: (grid: Grid) => void
  /** Gives everything back. */
  clear: () => void
}

/** `onChange` is called before each change that will be painted. */
export function createPage(container: HTMLElement, onChange: () => void): Page {
  const styles = createStyles()
  const sample = createSample(styles)
  const hold = createHold(container, styles, sample, onChange)
  let containment: Rule | undefined
  let clip: Rule | undefined
  let cappedTable: HTMLElement | undefined
  let wasOverflowing = false

  return {
    ...hold,
    styles,

    contain() {
      containment ??= containWidth(container)
      if (!styles.isSet('contain', [containment])) styles.set('contain', containment)
    },

    sample: sample.start,
    getIsSampling: sample.getIsOn,

    endSample() {
      if (sample.getIsOn()) hold.change()
    },

    fill(grid, isResize) {
      if (!grid || grid.element === container) {
        if (hold.restyle('fill', [])) styles.set('clip')
        return
      }
      // Until it gets its new width, the table sticks out of a container that has shrunk.
      clip ??= [
        getComputedStyle(container).overflowX === 'visible' ? [container] : [],
        { 'overflow-x': 'clip' },
      ]
      if (!styles.has('clip')) styles.set('clip', clip)
      // In quarters of a pixel, which read back as they were written.
      const rule: Rule = [[grid.element], { width: `${Math.floor(roomFor(grid) * 4) / 4}px` }]
      if (sample.getIsOn()) styles.set('fill', rule)
      else if (isResize) hold.restyleWithoutHold('fill', [rule])
      else hold.restyle('fill', [rule])
    },

    cap(table) {
      if (table !== cappedTable) hold.restyle('cap', [capWidth(table)])
      cappedTable = table
    },

    findRoom(grid) {
      const wasTried = wasOverflowing || styles.has('room')
      wasOverflowing = isOverflowing(grid)
      if (wasTried || !wasOverflowing) return
      const before = contentWidth(container)
      hold.restyle('room', [claimRoom(container)])
      if (contentWidth(container) <= before + 1) styles.set('room')
    },

    clear() {
      hold.release()
      styles.clear()
      containment = clip = cappedTable = undefined
      wasOverflowing = false
    },
  }
}
