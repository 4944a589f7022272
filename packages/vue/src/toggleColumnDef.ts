import {
  getToggleHeader,
  hiddenLabelStyle,
  toggleColumn,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import { h, type VNode } from 'vue'
import { LoneToggle } from './DetailsToggle'

// `FlexRender` takes these as components, so they must be the same ones on every call.
function ToggleHeader({ table }: { table: object }): VNode {
  return h('span', { style: hiddenLabelStyle }, getToggleHeader(table))
}

function ToggleCell({ row }: { row: ResponsiveCollapseRow<unknown> }): VNode {
  return h(LoneToggle, { row })
}

export function toggleColumnDef(overrides: { cell?: unknown } = {}): object {
  const cell = overrides.cell ?? ToggleCell
  return { ...toggleColumn, header: ToggleHeader, cell, aggregatedCell: cell, ...overrides }
}
