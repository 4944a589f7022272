<script setup lang="ts">
import {
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/vue'
import { getCoreRowModel, useVueTable } from '@tanstack/vue-table'
import { shallowRef } from 'vue'
import type { City } from '../server/cities/city'
import { foldingCityColumns } from '../shared/cities/cityColumns'
import { defaultRequest, withPageIndex } from '../shared/cities/cityRequest'
import { getServerOptions } from '../shared/cities/getServerOptions'
import CityFilters from '../shared/cities/vue/CityFilters.vue'
import CityGrid from '../shared/cities/vue/CityGrid.vue'
import CityNotice from '../shared/cities/vue/CityNotice.vue'
import CityPager from '../shared/cities/vue/CityPager.vue'
import { toTableState } from '../shared/cities/vue/toTableState'
import { useCities } from '../shared/cities/vue/useCities'
import ExamplePage from '../shared/vue/ExamplePage.vue'
import WidthControl from '../shared/vue/WidthControl.vue'
import { selectColumn } from './selectColumn'
import SelectionBar from './SelectionBar.vue'

const columns = [selectColumn, ...foldingCityColumns, detailsToggleColumn<City>()]

const request = shallowRef(defaultRequest)
const cities = useCities(request, (last) => (request.value = withPageIndex(request.value, last)))

const table = useVueTable({
  _features: [ResponsiveCollapse],
  // Even on a phone, the column that sorts the rows is in the grid.
  showSortedColumn: true,
  ...getServerOptions((change) => (request.value = change(request.value))),
  state: toTableState(request),
  get data() {
    return cities.value.rows
  },
  get rowCount() {
    return cities.value.rowCount
  },
  columns,
  getCoreRowModel: getCoreRowModel(),
})
const { containerRef } = useResponsiveCollapse(table)
</script>

<template>
  <ExamplePage
    title="Server-paginated table in Vue"
    lead="The server pages, sorts and filters every city in the data set. Resizing the table or opening a row fetches nothing."
    data="cities"
  >
    <WidthControl :start="768">
      <CityFilters :table="table" />
      <SelectionBar :table="table" />
      <div ref="containerRef">
        <CityGrid :table="table" :cities="cities" />
      </div>
      <CityNotice :cities="cities" />
      <CityPager :table="table" :cities="cities" />
    </WidthControl>
  </ExamplePage>
</template>
