import {
  getToggleGlyph,
  getToggleHeader,
  hiddenLabelStyle,
  keepFromRow,
  keepKeyFromRow,
  loneToggleStyle,
  toggleColumn,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import { useMemo, type ReactElement } from 'react'
import { useToggleAttributes } from './DetailsToggle'

// `flexRender` takes these as components, so they must be the same ones on every call.
function ToggleHeader({ table }: { table: object }): ReactElement {
  return <span style={hiddenLabelStyle}>{getToggleHeader(table)}</span>
}

function ToggleCell({ row }: { row: ResponsiveCollapseRow<unknown> }): ReactElement | undefined {
  const own = useToggleAttributes(row)
  // React skips an element that is identical to the last one, which saves time in a long table.
  return useMemo(
    () =>
      own && (
        <button
          {...own}
          style={loneToggleStyle}
          onKeyDown={keepKeyFromRow}
          onDoubleClick={keepFromRow}
        >
          {getToggleGlyph(own['aria-expanded'])}
        </button>
      ),
    [own],
  )
}

export function toggleColumnDef(overrides: { cell?: unknown } = {}): object {
  const cell = overrides.cell ?? ToggleCell
  return { ...toggleColumn, header: ToggleHeader, cell, aggregatedCell: cell, ...overrides }
}
