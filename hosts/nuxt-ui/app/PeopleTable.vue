<script setup lang="ts">
import type { TableColumn } from '@nuxt/ui'
import { UTable } from '#components'
import {
  DetailsFooterRow,
  DetailsHeaderRow,
  FoldedCells,
  type DetailsExpandedState,
} from '@responsive-collapse/vue'
import { withResponsiveCollapse } from '@responsive-collapse/vue/nuxt-ui'
import { ref, useTemplateRef } from 'vue'
import { readScenario, staff, type Member } from '../../shared/staff'

const ResponsiveTable = withResponsiveCollapse(UTable)

const props = defineProps<{ search: string }>()
const { data, extras, options } = readScenario(props.search)
const has = (extra: string) => extras.includes(extra)
const width = (pixels: number) => (has('widths') ? { responsiveWidth: pixels } : {})

const roleLook: TableColumn<Member>['meta'] = {
  class: {
    td: ({ row }) => `w-12 text-right ${row.getIsExpanded() ? 'underline' : 'italic'}`,
  },
  style: { td: { color: 'rgb(0, 0, 200)' } },
}

const columns: TableColumn<Member>[] = [
  ...(has('controls') ? [{ id: 'controls', header: 'Pick', enableHiding: false }] : []),
  { accessorKey: 'name', header: 'Name', responsivePriority: 1, ...width(170) },
  {
    accessorKey: 'role',
    header: 'Role',
    ...width(170),
    meta: has('classes') ? roleLook : undefined,
  },
  { accessorKey: 'city', header: 'town', ...width(150) },
  {
    accessorKey: 'email',
    header: 'Email',
    ...width(200),
    collapseInto: has('folding') ? 'name' : undefined,
  },
  {
    accessorKey: 'phone',
    header: 'Phone',
    ...width(has('fields') ? 220 : 120),
    ...(has('footer') && { footer: 'Four lines' }),
  },
  { accessorKey: 'joined', header: 'Joined', ...width(130) },
]

const table = useTemplateRef('table')
const rowSelection = ref({})
const expanded = ref({})
const detailsExpanded = ref<DetailsExpandedState>({})
const collapsedIds = ref<string[]>([])
const isEnabled = ref(true)
const isGerman = ref(false)
</script>

<template>
  <ResponsiveTable
    ref="table"
    v-model:row-selection="rowSelection"
    v-model:expanded="expanded"
    v-model:details-expanded="detailsExpanded"
    :data="staff[data]"
    :columns
    :get-sub-rows="(row) => row.subRows"
    :enable-responsive-collapse="isEnabled"
    :class="{ 'h-96': data === 'long' }"
    :ui="has('stripes') ? { tr: 'even:bg-elevated' } : undefined"
    v-bind="options"
    @collapsed-columns-change="collapsedIds = $event"
  >
    <template #controls-cell="{ row }">
      <input
        type="checkbox"
        aria-label="Select"
        :checked="row.getIsSelected()"
        @change="row.toggleSelected()"
      />
      <button type="button" :aria-expanded="row.getIsExpanded()" @click="row.toggleExpanded()">
        More
      </button>
    </template>
    <template #role-header>{{ isGerman ? 'Rolle' : 'Role' }}</template>
    <template #city-header>{{ isGerman ? 'Stadt' : 'City' }}</template>
    <template #email-cell="{ row }">
      <a :href="`mailto:${row.original.email}`">{{ row.original.email }}</a>
    </template>
    <template v-if="has('fields')" #phone-cell="{ row }">
      <input :name="`phone-${row.id}`" aria-label="Phone" :defaultValue="row.original.phone" />
    </template>
    <template v-if="has('panel')" #expanded="{ row }">Notes on {{ row.original.name }}</template>
    <template v-if="has('sorts')" #body-top>
      <DetailsHeaderRow :table="table?.tableApi" class="own" />
    </template>
    <template v-if="has('ownFooter')" #body-bottom>
      <DetailsFooterRow v-if="table" :table="table.tableApi" class="own" />
    </template>
    <template v-if="has('ownFolding')" #name-cell="{ cell, row }">
      {{ row.original.name }}
      <FoldedCells :cell class="own" />
    </template>
  </ResponsiveTable>

  <p class="flex flex-wrap gap-4">
    <button type="button" @click="table?.tableApi.getColumn('name')?.toggleSorting(false)">
      Sort
    </button>
    <button type="button" @click="table?.tableApi.getColumn('joined')?.pin('right')">
      Pin column
    </button>
    <button type="button" @click="table?.tableApi.getRow('2').pin('top')">Pin row</button>
    <button type="button" @click="detailsExpanded = { 1: true }">Open second</button>
    <button type="button" @click="isGerman = true">Translate</button>
    <button type="button" @click="isEnabled = false">Turn off</button>
  </p>
  <output class="wrap-anywhere">{{
    JSON.stringify({ rowSelection, expanded, detailsExpanded, collapsedIds })
  }}</output>
</template>
