import {
  MRT_TableBodyCell,
  MRT_TableDetailPanel,
  MRT_TableHeadCell,
  useMantineReactTable,
  type MRT_RowData,
  type MRT_TableInstance,
  type MRT_TableOptions,
} from 'mantine-react-table'
import type { MrtHost, MrtOptions } from './mrt/types'
import { useResponsiveMrt } from './mrt/useResponsiveMrt'

// Naming the core here is also what brings the feature's column keys and options into the types.
export type { DetailsExpandedState, DetailsStrings } from '@responsive-collapse/core'

const host: MrtHost = {
  prefix: 'mantine',
  oldest: 'mantine-react-table 2.0.0-beta.9',
  useTable: useMantineReactTable,
  BodyCell: MRT_TableBodyCell,
  HeadCell: MRT_TableHeadCell,
  DetailPanel: MRT_TableDetailPanel,
}

/**
 * `useMantineReactTable` for a table that fits its container. It also takes the feature's options
 * and column keys.
 *
 * @example
 * const table = useResponsiveMantineTable({ columns, data })
 * return <MantineReactTable table={table} />
 */
export function useResponsiveMantineTable<TData extends MRT_RowData>(
  options: MRT_TableOptions<TData>,
): MRT_TableInstance<TData> {
  const table = useResponsiveMrt(host, options as unknown as MrtOptions)
  return table as unknown as MRT_TableInstance<TData>
}
