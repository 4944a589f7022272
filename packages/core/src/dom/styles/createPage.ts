import { contentWidth, isOverflowing, roomFor } from '../grid/box'
import type { Grid } from '../grid/readGrid'
import { capWidth, claimRoom, containWidth } from './constrainWidth'
import { createHold, type Hold } from './createHold'
import { createSample } from './createSample'
import { createStyles, type PageStyles, type Rule } from './createStyles'

/** The record of our styles, and those that give a table and its container the widths to fit. */
export interface Page extends Hold {
  styles: PageStyles
  /** Before the width is read. */
  contain: () => void
  /** Has a new table laid out with only a sample of its rows, until the next change that stays. */
  sample: (grid: Grid) => void
  getIsSampling: () => boolean
  endSample: () => void
  /** With `fillContainer`, gives the table its width. A light change needs `holdIfMoved` after it. */
  fill: (grid: Grid | undefined, isLight: boolean) => void
  /** Takes from a table the width that its own CSS gives it beyond its container's. */
  cap: (table: HTMLElement) => void
  /** Finds more room for a table that overflows, if its parent has any to give. */
  findRoom: (grid: Grid) => void
  /** Gives everything back. */
  clear: () => void
}

/** `onChange` is told before each change that stays. */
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

    fill(grid, isLight) {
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
      else if (isLight) hold.restyleLightly('fill', [rule])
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
