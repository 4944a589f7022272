import {
  createDetailsToggleColumn,
  detailsStyles as styles,
  getDetailsEntries,
  getDetailsRenderer,
  getDetailsState,
  getDetailsToggleHeader,
  observeContainer,
  responsiveCollapseFeature,
} from '@responsive-collapse/core/v9'
import { createTable, FlexRender, flexRender, tableFeatures } from '@tanstack/solid-table'
import type { ColumnDef, Row } from '@tanstack/solid-table'
import { createMemo, For, onCleanup, onMount, Show, type JSX } from 'solid-js'
import { personColumns, type Person } from '../shared/people'

const features = tableFeatures({ responsiveCollapseFeature })
const columns: ColumnDef<typeof features, Person>[] = [
  createDetailsToggleColumn({
    header: ({ table }) => <span style={styles.hiddenLabel}>{getDetailsToggleHeader(table)}</span>,
    cell: ({ row }) => (
      <button {...row.getDetailsToggleProps()} style={styles.toggle}>
        {row.getIsDetailsExpanded() ? '−' : '+'}
      </button>
    ),
  }),
  ...personColumns,
  {
    id: 'note',
    header: 'Note',
    cell: ({ row }) => (
      <input name={row.id} aria-label={`Note on ${row.original.name}`} size={10} />
    ),
  },
]

function DetailsRow(props: { row: Row<typeof features, Person> }): JSX.Element {
  const isOpen = () => props.row.getIsDetailsExpanded()
  const entries = createMemo(() => getDetailsEntries(props.row, { isOpen: isOpen() }))
  const panel = () =>
    isOpen() ? props.row.getDetailsPanelProps() : { 'data-details-kept': props.row.id }
  return (
    <tr data-details-row hidden={!isOpen()}>
      <td colSpan={props.row.getVisibleCells().length}>
        <div {...panel()} style={styles.panel}>
          <dl data-details-list style={styles.list}>
            {/* Over cells, which last. Entries are new each time, and would mount fields anew. */}
            <For each={entries().map(({ cell }) => cell)}>
              {(cell, index) => (
                <div style={entries()[index()]?.isHidden ? styles.hidden : styles.entry}>
                  <dt style={styles.label}>{entries()[index()]?.label}</dt>
                  <dd data-details-cell={cell.column.id} style={styles.value}>
                    {flexRender(getDetailsRenderer(cell), cell.getContext())}
                  </dd>
                </div>
              )}
            </For>
          </dl>
        </div>
      </td>
    </tr>
  )
}

export function PeopleTable(props: { data: Person[] }): JSX.Element {
  const table = createTable({
    features,
    columns,
    getRowId: (person) => person.email,
    get data() {
      return props.data
    },
  })
  const observe = (container: HTMLElement) =>
    onMount(() => onCleanup(observeContainer(table, container)))

  return (
    <div ref={observe}>
      <table>
        <thead>
          <For each={table.getHeaderGroups()}>
            {(group) => (
              <tr>
                <For each={group.headers}>
                  {(header) => (
                    <th colSpan={header.colSpan}>
                      <FlexRender header={header} />
                    </th>
                  )}
                </For>
              </tr>
            )}
          </For>
        </thead>
        <tbody>
          <For each={table.getRowModel().rows}>
            {(row) => (
              <>
                <tr>
                  <For each={row.getVisibleCells()}>
                    {(cell) => (
                      <td>
                        <FlexRender cell={cell} />
                      </td>
                    )}
                  </For>
                </tr>
                <Show when={getDetailsState(row) !== 'closed'}>
                  <DetailsRow row={row} />
                </Show>
              </>
            )}
          </For>
        </tbody>
      </table>
    </div>
  )
}
