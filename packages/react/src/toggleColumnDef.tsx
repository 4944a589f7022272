import { getToggleHeader, hiddenLabelStyle, toggleColumn } from '@responsive-collapse/core/internal'
import { type ReactElement } from 'react'
import { PlainToggle } from './PlainToggle'

// `flexRender` takes this as a component, so it must be the same one on every call.
function ToggleHeader({ table }: { table: object }): ReactElement {
  return <span style={hiddenLabelStyle}>{getToggleHeader(table)}</span>
}

export function toggleColumnDef(overrides: { cell?: unknown } = {}): object {
  const cell = overrides.cell ?? PlainToggle
  return { ...toggleColumn, header: ToggleHeader, cell, aggregatedCell: cell, ...overrides }
}
