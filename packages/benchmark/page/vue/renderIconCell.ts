import type { CellContext } from '@tanstack/vue-table'
import { h, type VNode } from 'vue'
import type { Person } from '../types'

const ICON = { width: 16, height: 16, viewBox: '0 0 24 24', fill: 'none', stroke: 'currentColor' }

/** The markup of React's `IconCell`. */
export const renderIconCell = ({ getValue }: CellContext<Person, unknown>): VNode =>
  h('span', { class: 'icon-cell' }, [
    h('svg', ICON, [h('circle', { cx: 12, cy: 12, r: 9 }), h('path', { d: 'm8 12 3 3 5-6' })]),
    h('span', getValue<string>()),
  ])
