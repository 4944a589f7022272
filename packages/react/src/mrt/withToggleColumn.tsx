import { getToggleHeader, hiddenLabelStyle, toggleColumn } from '@responsive-collapse/core/internal'
import type { ReactElement } from 'react'
import { DetailsToggle } from '../DetailsToggle'
import type { MrtColumnDef, MrtHost, MrtOptions, MrtRow } from './types'

const hasToggle = (columns: MrtColumnDef[]): boolean =>
  columns.some((column) => column.isDetailsToggle || hasToggle(column.columns ?? []))

const renderToggle = ({ row }: { row: MrtRow }): ReactElement => <DetailsToggle row={row} />

const renderHeader = ({ table }: { table: object }): ReactElement => (
  <span style={hiddenLabelStyle}>{getToggleHeader(table)}</span>
)

/** The app's columns, after a column of toggles unless they have one. */
export function withToggleColumn({ prefix }: MrtHost, options: MrtOptions): MrtColumnDef[] {
  if (hasToggle(options.columns)) return options.columns
  // The host's padding grows with its density, and would leave the button no room.
  const cellProps = { style: { paddingInline: '8px 0' } }
  const column = {
    ...toggleColumn,
    columnDefType: 'display',
    header: options.detailsStrings?.toggleHeader ?? 'Details',
    Header: renderHeader,
    Cell: renderToggle,
    AggregatedCell: renderToggle,
    // An app's `defaultColumn` is meant for its own columns.
    minSize: toggleColumn.size,
    maxSize: toggleColumn.size,
    grow: false,
    enablePinning: false,
    visibleInShowHideMenu: false,
    [`${prefix}TableHeadCellProps`]: cellProps,
    [`${prefix}TableBodyCellProps`]: cellProps,
    [`${prefix}TableFooterCellProps`]: cellProps,
  }
  return [column, ...options.columns]
}
