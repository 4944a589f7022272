import {
  getToggleHeader,
  hiddenLabelStyle,
  toggleColumn,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import type { ReactElement } from 'react'
import { DetailsToggle } from './DetailsToggle'

// `flexRender` takes these as components, so they must be the same ones on every call.
function ToggleHeader({ table }: { table: object }): ReactElement {
  return <span style={hiddenLabelStyle}>{getToggleHeader(table)}</span>
}

function ToggleCell({ row }: { row: ResponsiveCollapseRow<unknown> }): ReactElement {
  return <DetailsToggle row={row} />
}

export function toggleColumnDef(overrides: { cell?: unknown } = {}): object {
  const cell = overrides.cell ?? ToggleCell
  return { ...toggleColumn, header: ToggleHeader, cell, aggregatedCell: cell, ...overrides }
}
