import type { ColumnDef } from '@tanstack/react-table'
import type { City } from '../server/cities/city'

export const selectColumn: ColumnDef<City> = {
  id: 'select',
  // A column that cannot be hidden does not collapse either.
  enableHiding: false,
  header: ({ table }) => (
    <label>
      <input
        type="checkbox"
        autoComplete="off"
        aria-label="Select this page"
        checked={table.getIsAllPageRowsSelected()}
        ref={(input) => {
          if (input) input.indeterminate = table.getIsSomePageRowsSelected()
        }}
        onChange={table.getToggleAllPageRowsSelectedHandler()}
      />
    </label>
  ),
  cell: ({ row }) => (
    <label>
      <input
        type="checkbox"
        autoComplete="off"
        aria-label={`Select ${row.original.name}`}
        checked={row.getIsSelected()}
        onChange={row.getToggleSelectedHandler()}
      />
    </label>
  ),
}
