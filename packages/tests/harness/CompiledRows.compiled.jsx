import { DetailsRow, useResponsiveRow } from '@responsive-collapse/react'
import { flexRender } from '@tanstack/react-table'

export function CompiledRow(props) {
  const row = useResponsiveRow(props.row)
  return (
    <>
      <tr
        data-row={row.id}
        data-open={row.getIsDetailsExpanded()}
        data-selected={row.getIsSelected()}
      >
        {row.getVisibleCells().map((cell) => (
          <td key={cell.id} data-id={cell.column.id}>
            {flexRender(cell.column.columnDef.cell, cell.getContext())}
          </td>
        ))}
      </tr>
      <DetailsRow row={row} />
    </>
  )
}

// Its one prop keeps its identity, so the compiler never renders the rows again from here.
export function CompiledBody({ rows }) {
  return (
    <tbody>
      {rows.map((row) => (
        <CompiledRow key={row.id} row={row} />
      ))}
    </tbody>
  )
}
