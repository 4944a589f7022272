<script lang="ts">
  import {
    createDetailsToggleColumn,
    detailsStyles as styles,
    getDetailsEntries,
    getDetailsRenderer,
    getDetailsState,
    getDetailsToggleHeader,
    getNativeToggleProps,
    observeContainer,
    ResponsiveCollapse,
  } from '@responsive-collapse/core'
  import { getCoreRowModel, type ColumnDef, type Row } from '@tanstack/table-core'
  import { flushSync, onMount } from 'svelte'
  import { personColumns, type Person } from '../shared/people'
  import { createSvelteTable, FlexRender, renderSnippet } from './data-table'

  const { data }: { data: Person[] } = $props()

  const columns: ColumnDef<Person>[] = [
    createDetailsToggleColumn({
      header: ({ table }) => renderSnippet(hiddenLabel, { text: getDetailsToggleHeader(table) }),
      cell: ({ row }) => renderSnippet(toggle, { row }),
    }),
    ...personColumns,
    { id: 'note', header: 'Note', cell: ({ row }) => renderSnippet(note, { row }) },
  ]

  let lastChange = $state.raw({})
  const table = createSvelteTable({
    _features: [ResponsiveCollapse],
    onStateChange: () => (lastChange = {}),
    getCoreRowModel: getCoreRowModel(),
    columns,
    getRowId: (person) => person.email,
    get data() {
      return data
    },
  })
  // With createSvelteTable alone, markup sees only the state that you control. This shows it the rest.
  const { getState } = table
  table.getState = () => {
    void lastChange
    return getState()
  }

  let container: HTMLElement
  onMount(() => observeContainer(table, container, { flush: flushSync }))
</script>

{#snippet hiddenLabel({ text }: { text: string })}
  <span style={styles.hiddenLabel}>{text}</span>
{/snippet}

{#snippet toggle({ row }: { row: Row<Person> })}
  <button {...getNativeToggleProps(row)} style={styles.toggle}>
    {row.getIsDetailsExpanded() ? '−' : '+'}
  </button>
{/snippet}

{#snippet note({ row }: { row: Row<Person> })}
  <input name={row.id} aria-label="Note on {row.original.name}" size="10" />
{/snippet}

<div bind:this={container}>
  <table>
    <thead>
      {#each table.getHeaderGroups() as group (group.id)}
        <tr>
          {#each group.headers as header (header.id)}
            <th colspan={header.colSpan}>
              <FlexRender content={header.column.columnDef.header} context={header.getContext()} />
            </th>
          {/each}
        </tr>
      {/each}
    </thead>
    <tbody>
      {#each table.getRowModel().rows as row (row.id)}
        {@const state = getDetailsState(row)}
        {@const isOpen = state === 'open'}
        <tr>
          {#each row.getVisibleCells() as cell (cell.id)}
            <td><FlexRender content={cell.column.columnDef.cell} context={cell.getContext()} /></td>
          {/each}
        </tr>
        {#if state !== 'closed'}
          {@const panel = isOpen ? row.getDetailsPanelProps() : { 'data-details-kept': row.id }}
          <tr data-details-row hidden={!isOpen}>
            <td colspan={row.getVisibleCells().length}>
              <div {...panel} style={styles.panel}>
                <dl data-details-list style={styles.list}>
                  {#each getDetailsEntries(row, { isOpen }) as { cell, label, isHidden } (cell.id)}
                    <div style={isHidden ? styles.hidden : styles.entry}>
                      <dt style={styles.label}>{label}</dt>
                      <dd data-details-cell={cell.column.id} style={styles.value}>
                        <FlexRender
                          content={getDetailsRenderer(cell) as never}
                          context={cell.getContext()}
                        />
                      </dd>
                    </div>
                  {/each}
                </dl>
              </div>
            </td>
          </tr>
        {/if}
      {/each}
    </tbody>
  </table>
</div>
