import { findAll, PANEL } from '../grid/markers'
import type { CreatePart } from './part'

/** An absolutely positioned box that is no wider is text for screen readers, and not a menu. */
const MIN_MENU_WIDTH = 24

const isMenu = (box: HTMLElement): boolean =>
  box.offsetWidth > MIN_MENU_WIDTH && getComputedStyle(box).position === 'absolute'

/** A panel scrolls only if its content is too wide, since a box that scrolls also clips its menus. */
export const wideDetails: CreatePart = () => {
  let scrolling: HTMLElement[] = []

  return {
    concerns: ['details', 'layout', 'sizes'],

    afterFit({ find, layout }) {
      const mayScroll = layout.collapsed.length > 0 && !layout.isPrinting
      scrolling = (mayScroll ? find(PANEL) : []).filter(
        (panel) =>
          panel.style.overflowX.includes('--rc-panel-overflow') &&
          panel.scrollWidth > panel.clientWidth &&
          (scrolling.includes(panel) || !findAll(panel, '*').some(isMenu)),
      )
      return { rules: [[scrolling, { 'overflow-x': 'var(--rc-panel-overflow,auto)' }]] }
    },
  }
}
