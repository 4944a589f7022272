<!-- The recipe without its step that tracks the table's state. -->
<script lang="ts">
  import { observeContainer, ResponsiveCollapse } from '@responsive-collapse/core'
  import { getCoreRowModel } from '@tanstack/table-core'
  import { flushSync, onMount } from 'svelte'
  import { people, personColumns } from '../shared/people'
  import { createSvelteTable } from './data-table'

  const table = createSvelteTable({
    _features: [ResponsiveCollapse],
    getCoreRowModel: getCoreRowModel(),
    columns: personColumns,
    data: people,
  })

  let container: HTMLElement
  onMount(() => observeContainer(table, container, { flush: flushSync }))
</script>

<div bind:this={container}>
  <table>
    <thead>
      <tr>
        {#each table.getLeafHeaders() as header (header.id)}
          <th>{header.column.columnDef.header}</th>
        {/each}
      </tr>
    </thead>
    <tbody>
      {#each table.getRowModel().rows as row (row.id)}
        <tr>
          {#each row.getVisibleCells() as cell (cell.id)}
            <td>{cell.getValue()}</td>
          {/each}
        </tr>
      {/each}
    </tbody>
  </table>
</div>
