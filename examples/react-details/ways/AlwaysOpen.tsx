import { ResponsiveCollapse } from 'responsive-collapse/react'
import { useReactTable } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import { factColumns, nameColumn, sample } from '../../shared/gallery/sample'
import { PlainTable } from '../PlainTable'

const columns = [nameColumn, ...factColumns]

export function AlwaysOpen(): ReactElement {
  const table = useReactTable({
    _features: [ResponsiveCollapse],
    ...sample,
    columns,
    detailsMode: 'always',
  })
  return <PlainTable table={table} />
}
