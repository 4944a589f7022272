<!-- Only what a server's first paint adds. PeopleTable.svelte has the toggle and the details. -->
<script lang="ts">
  import {
    getCollapseStyles,
    observeContainer,
    responsiveCollapseFeature,
  } from '@responsive-collapse/core/v9'
  import { createTable, FlexRender, tableFeatures } from '@tanstack/svelte-table'
  import { flushSync, onMount } from 'svelte'
  import { people, personColumns } from '../shared/people'

  const table = createTable({
    features: tableFeatures({ responsiveCollapseFeature }),
    columns: personColumns.map((column) => ({ ...column, responsiveWidth: 190 })),
    data: people,
    enableCollapseStyles: true,
  })
  const sheet = $derived(getCollapseStyles(table))

  let container: HTMLElement
  onMount(() => observeContainer(table, container, { flush: flushSync }))
</script>

<div bind:this={container}>
  {#if sheet}
    {@html `<style data-collapse-styles="${sheet.name}">${sheet.css}</style>`}
  {/if}
  <table>
    <thead>
      {#each table.getHeaderGroups() as group (group.id)}
        <tr>
          {#each group.headers as header (header.id)}
            <th><FlexRender {header} /></th>
          {/each}
        </tr>
      {/each}
    </thead>
    <tbody>
      {#each table.getRowModel().rows as row (row.id)}
        <tr>
          {#each row.getVisibleCells() as cell (cell.id)}
            <td><FlexRender {cell} /></td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
