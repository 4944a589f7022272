import { observeContainer, ResponsiveCollapse } from 'responsive-collapse'
import { createTable, functionalUpdate, type ColumnDef } from '@tanstack/table-core'
import countries from 'virtual:countries'
import { countryColumns } from '../shared/countries/columns'
import type { Country } from '../shared/countries/Country'
import { countryOptions } from '../shared/countries/options'
import '../shared/widthControl'
import { connectControls } from './connectControls'
import { renderTable } from './renderTable'

// 1. A column for the toggles, which is rendered only while there are details.
const columns: ColumnDef<Country>[] = [
  { id: 'detailsToggle', header: 'Details', isDetailsToggle: true, enableHiding: false },
  ...countryColumns,
]

// 2. The feature. It asks for a render as the rest of TanStack does, through `onStateChange`.
const table = createTable({
  _features: [ResponsiveCollapse],
  data: countries,
  columns,
  ...countryOptions,
  state: {},
  onStateChange(updater) {
    table.setOptions((old) => ({ ...old, state: functionalUpdate(updater, table.getState()) }))
    render()
  },
})
table.setOptions((old) => ({ ...old, state: table.initialState }))

const container = document.getElementById('container')!
const renderControls = connectControls(table)

function render(): void {
  renderTable(table, container.querySelector('table')!)
  renderControls()
}

// 3. The element to fit. This returns a function that stops it, for tables that leave the page.
render()
observeContainer(table, container)
