<script setup lang="ts">
import { FlexRender } from '@tanstack/vue-table'
import { isWidthOnly } from './isWidthOnly.js'
import { people } from './people.js'
import { DetailsRow, useContainerWidth, usePeopleTable, useResponsiveCollapse } from './table.js'

const useFit = isWidthOnly ? useContainerWidth : useResponsiveCollapse
const table = usePeopleTable()
const { containerRef } = useFit(table)
</script>

<template>
  <div ref="containerRef">
    <output>{{
      table
        .getCollapsedLeafColumns()
        .map((column) => column.getDetailsLabel())
        .join()
    }}</output>
    <table>
      <thead>
        <tr>
          <th v-for="header in table.getFlatHeaders()" :key="header.id">
            <FlexRender :render="header.column.columnDef.header" :props="header.getContext()" />
          </th>
        </tr>
      </thead>
      <tbody>
        <template v-for="row in table.getRowModel().rows" :key="row.id">
          <tr :data-open="row.getIsDetailsExpanded()">
            <td v-for="cell in row.getVisibleCells()" :key="cell.id">
              <FlexRender :render="cell.column.columnDef.cell" :props="cell.getContext()" />
            </td>
          </tr>
          <DetailsRow :row="row" hide-empty />
        </template>
      </tbody>
    </table>
    <!-- @vue-expect-error It needs a row, so this fails only if the component has lost its types. -->
    <DetailsRow v-if="!people.length" />
  </div>
</template>
