import { ResponsiveCollapse } from '@responsive-collapse/core'
import {
  getCoreRowModel,
  getPaginationRowModel,
  type CellContext,
  type ColumnDef,
  type TableFeature,
  type TableOptions,
} from '@tanstack/table-core'
import { counts } from './counts'
import { TOGGLE_WIDTH } from './getBreakpoints'
import type { Job, Person } from './types'

const CountCells: TableFeature = {
  createCell: (_cell, _column, row) => void counts.rowsWithCellsBuilt.add(row.id),
}

function renderValue({ row, getValue }: CellContext<Person, unknown>): unknown {
  counts.cellRenders++
  counts.rowsWithCellsRendered.add(row.id)
  return getValue()
}

/** The same table for React and Vue. Only the toggle column is the framework's own. */
export function getTableOptions(
  {
    fields,
    data,
    plugin,
    pageSize,
    fillContainer,
    initialContainerWidth,
    wrapLines,
    hiddenIds = [],
  }: Job,
  toggleColumn: (overrides: { responsiveWidth?: number }) => ColumnDef<Person>,
  cell = renderValue,
): TableOptions<Person> {
  const hasPlugin = plugin !== 'without'
  const declare = (width: number): number | undefined => (plugin === 'declared' ? width : undefined)
  const columns = fields.map(({ id, title, priority, need }): ColumnDef<Person> => ({
    accessorKey: id,
    header: title,
    cell,
    responsivePriority: priority,
    responsiveWidth: declare(need),
  }))
  if (hasPlugin) columns.unshift(toggleColumn({ responsiveWidth: declare(TOGGLE_WIDTH) }))
  return {
    _features: hasPlugin ? [CountCells, ResponsiveCollapse] : [CountCells],
    data,
    columns,
    fillContainer,
    initialContainerWidth,
    wrapLines,
    initialState: {
      pagination: { pageSize },
      columnVisibility: Object.fromEntries(hiddenIds.map((id) => [id, false])),
    },
    getCoreRowModel: getCoreRowModel(),
    getPaginationRowModel: getPaginationRowModel(),
  }
}
