import type { ColumnDef } from '@tanstack/vue-table'
import { h } from 'vue'
import type { City } from '../server/cities/city'

export const selectColumn: ColumnDef<City> = {
  id: 'select',
  // A column that cannot be hidden does not collapse either.
  enableHiding: false,
  header: ({ table }) =>
    h(
      'label',
      h('input', {
        type: 'checkbox',
        autocomplete: 'off',
        'aria-label': 'Select this page',
        checked: table.getIsAllPageRowsSelected(),
        indeterminate: table.getIsSomePageRowsSelected(),
        onChange: table.getToggleAllPageRowsSelectedHandler(),
      }),
    ),
  cell: ({ row }) =>
    h(
      'label',
      h('input', {
        type: 'checkbox',
        autocomplete: 'off',
        'aria-label': `Select ${row.original.name}`,
        checked: row.getIsSelected(),
        onChange: row.getToggleSelectedHandler(),
      }),
    ),
}
