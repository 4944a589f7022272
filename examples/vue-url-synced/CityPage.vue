<script setup lang="ts">
import {
  detailsToggleColumn,
  ResponsiveCollapse,
  useResponsiveCollapse,
} from 'responsive-collapse/vue'
import { getCoreRowModel, useVueTable } from '@tanstack/vue-table'
import type { City } from '../server/cities/city'
import { foldingCityColumns } from '../shared/cities/cityColumns'
import { withPageIndex } from '../shared/cities/cityRequest'
import { getLinkOptions } from '../shared/cities/getLinkOptions'
import CityFilters from '../shared/cities/vue/CityFilters.vue'
import CityGrid from '../shared/cities/vue/CityGrid.vue'
import CityNotice from '../shared/cities/vue/CityNotice.vue'
import CityPager from '../shared/cities/vue/CityPager.vue'
import { toTableState } from '../shared/cities/vue/toTableState'
import { useCities } from '../shared/cities/vue/useCities'
import ExamplePage from '../shared/vue/ExamplePage.vue'
import WidthControl from '../shared/vue/WidthControl.vue'
import { useLinkState } from './useLinkState'

const columns = [detailsToggleColumn<City>(), ...foldingCityColumns]

const [state, update] = useLinkState()
// A page past the end is replaced in the history, or Back would lead to it again.
const cities = useCities(state, (last) => update((old) => withPageIndex(old, last), 'replace'))

const table = useVueTable({
  _features: [ResponsiveCollapse],
  // Even on a phone, the column that sorts the rows is in the grid.
  showSortedColumn: true,
  ...getLinkOptions(update),
  // It has `detailsExpanded` and `columnVisibility`. Collapsing writes to neither.
  state: toTableState(state),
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
    title="URL-synced table in Vue"
    lead="The address holds the page, sort, filters, chosen columns and open rows. What collapses is left to the screen that opens the link."
    data="cities"
  >
    <WidthControl :start="768">
      <CityFilters :table="table" />
      <div ref="containerRef">
        <CityGrid :table="table" :cities="cities" />
      </div>
      <CityNotice :cities="cities" />
      <CityPager :table="table" :cities="cities" />
    </WidthControl>
  </ExamplePage>
</template>
