import {
  MRT_TableBodyCell,
  MRT_TableDetailPanel,
  MRT_TableHeadCell,
  useMaterialReactTable,
  type MRT_RowData,
  type MRT_TableInstance,
  type MRT_TableOptions,
} from 'material-react-table'
import type { MrtHost, MrtOptions } from './mrt/types'
import { useResponsiveMrt } from './mrt/useResponsiveMrt'

// Naming the core here is also what brings the feature's column keys and options into the types.
export type { DetailsExpandedState, DetailsStrings } from '@responsive-collapse/core'

const host: MrtHost = {
  prefix: 'mui',
  oldest: 'material-react-table 2.13',
  useTable: useMaterialReactTable,
  BodyCell: MRT_TableBodyCell,
  HeadCell: MRT_TableHeadCell,
  DetailPanel: MRT_TableDetailPanel,
}

/**
 * `useMaterialReactTable` for a table that fits its container. It also takes the feature's options
 * and column keys.
 *
 * @example
 * const table = useResponsiveMaterialTable({ columns, data })
 * return <MaterialReactTable table={table} />
 */
export function useResponsiveMaterialTable<TData extends MRT_RowData>(
  options: MRT_TableOptions<TData>,
): MRT_TableInstance<TData> {
  const table = useResponsiveMrt(host, options as unknown as MrtOptions)
  return table as unknown as MRT_TableInstance<TData>
}
