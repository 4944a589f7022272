import { getToggleHeader, hiddenLabelStyle, toggleColumn } from '@responsive-collapse/core/internal'
import type { ReactElement, ReactNode } from 'react'
import { DetailsToggle } from '../DetailsToggle'
import type { MrtColumnDef, MrtHost, MrtOptions, MrtRow } from './types'

interface FooterContext {
  column: { columnDef: MrtColumnDef }
  header: object
  table: object
}

export const flatten = (columns: MrtColumnDef[]): MrtColumnDef[] =>
  columns.flatMap((column) => [column, ...flatten(column.columns ?? [])])

function FooterValue({ column, header, table }: FooterContext): ReactNode {
  const { Footer } = column.columnDef
  return typeof Footer === 'function'
    ? Footer({ column, footer: header, table })
    : (Footer as ReactNode)
}

/** The host prefers `Footer` to `footer`, and details know only the second. */
const withFooter = (column: MrtColumnDef): MrtColumnDef =>
  flatten([column]).some(({ Footer }) => Footer)
    ? {
        ...column,
        columns: column.columns?.map(withFooter),
        ...(!!column.Footer && { footer: FooterValue }),
      }
    : column

const renderToggle = ({ row }: { row: MrtRow }): ReactElement => <DetailsToggle row={row} />

const renderHeader = ({ table }: { table: object }): ReactElement => (
  <span style={hiddenLabelStyle}>{getToggleHeader(table)}</span>
)

/** The app's columns, after a column of toggles unless they have one. */
export function bindColumns({ prefix }: MrtHost, options: MrtOptions): MrtColumnDef[] {
  const columns = options.columns.map(withFooter)
  const all = flatten(columns)
  if (all.some((column) => column.isDetailsToggle)) return columns
  // The host's padding grows with its density, and would leave the button no room.
  const cellProps = { style: { paddingInline: '8px 0' } }
  const column = {
    ...toggleColumn,
    columnDefType: 'display',
    header: options.detailsStrings?.toggleHeader ?? 'Details',
    Header: renderHeader,
    Cell: renderToggle,
    AggregatedCell: renderToggle,
    // The host drops `tfoot` once no column in the grid has a footer.
    Footer: all.some(({ footer }) => footer) ? () => null : undefined,
    // An app's `defaultColumn` is meant for its own columns.
    minSize: toggleColumn.size,
    maxSize: toggleColumn.size,
    grow: false,
    enablePinning: false,
    enableColumnDragging: false,
    enableColumnOrdering: false,
    visibleInShowHideMenu: false,
    [`${prefix}TableHeadCellProps`]: cellProps,
    [`${prefix}TableBodyCellProps`]: cellProps,
    [`${prefix}TableFooterCellProps`]: cellProps,
  }
  return [column, ...columns]
}
