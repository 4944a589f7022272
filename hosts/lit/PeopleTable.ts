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
import { FlexRender, flexRender, TableController, tableFeatures } from '@tanstack/lit-table'
import type { ColumnDef, Row } from '@tanstack/lit-table'
import { html, LitElement, nothing, type TemplateResult } from 'lit'
import { ref } from 'lit/directives/ref.js'
import { repeat } from 'lit/directives/repeat.js'
import { personColumns, type Person } from '../shared/people'

const features = tableFeatures({ responsiveCollapseFeature })
const columns: ColumnDef<typeof features, Person>[] = [
  createDetailsToggleColumn({
    header: ({ table }) =>
      html`<span style=${styles.hiddenLabel}>${getDetailsToggleHeader(table)}</span>`,
    cell({ row }) {
      const toggle = row.getDetailsToggleProps()
      return html`<button
        type="button"
        aria-label=${toggle['aria-label']}
        aria-expanded=${toggle['aria-expanded']}
        aria-controls=${toggle['aria-controls'] ?? nothing}
        data-details-toggle=${row.id}
        style=${styles.toggle}
        @click=${toggle.onClick}
      >
        ${toggle['aria-expanded'] ? '−' : '+'}
      </button>`
    },
  }),
  ...personColumns,
  {
    id: 'note',
    header: 'Note',
    cell: ({ row }) =>
      html`<input name=${row.id} aria-label="Note on ${row.original.name}" size="10" />`,
  },
]

const byId = ({ id }: { id: string }): string => id

function renderDetails(row: Row<typeof features, Person>): TemplateResult {
  const isOpen = row.getIsDetailsExpanded()
  const entries = repeat(
    getDetailsEntries(row, { isOpen }),
    ({ cell }) => cell.id,
    ({ cell, label, isHidden }) =>
      html`<div style=${isHidden ? styles.hidden : styles.entry}>
        <dt style=${styles.label}>${label}</dt>
        <dd data-details-cell=${cell.column.id} style=${styles.value}>
          ${flexRender(getDetailsRenderer(cell), cell.getContext())}
        </dd>
      </div>`,
  )
  return html`<tr data-details-row ?hidden=${!isOpen}>
    <td colspan=${row.getVisibleCells().length}>
      <div
        id=${row.getDetailsPanelProps().id}
        data-details-panel=${isOpen ? row.id : nothing}
        data-details-kept=${isOpen ? nothing : row.id}
        style=${styles.panel}
      >
        <dl data-details-list style=${styles.list}>${entries}</dl>
      </div>
    </td>
  </tr>`
}

function renderRow(row: Row<typeof features, Person>): TemplateResult {
  const cells = repeat(
    row.getVisibleCells(),
    byId,
    (cell) => html`<td>${FlexRender({ cell })}</td>`,
  )
  return html`<tr>
      ${cells}
    </tr>
    ${getDetailsState(row) === 'closed' ? nothing : renderDetails(row)}`
}

export class PeopleTable extends LitElement {
  static properties = { data: { attribute: false } }
  declare data?: Person[]

  #controller = new TableController<typeof features, Person>(this)
  #table!: object
  #stop?: () => void

  // Lit calls this without an element when the table leaves the page, and again if it returns.
  #observe = (container?: Element): void => {
    this.#stop?.()
    this.#stop =
      container &&
      observeContainer(this.#table, container as HTMLElement, {
        flush: (change) => {
          change()
          return this.updateComplete
        },
      })
  }

  render(): TemplateResult {
    const table = this.#controller.table(
      { features, columns, data: this.data ?? [], getRowId: (person) => person.email },
      // Whatever else a selector picks, it needs these two.
      ({ collapseRevision, detailsExpanded }) => ({ collapseRevision, detailsExpanded }),
    )
    this.#table = table
    const head = table.getHeaderGroups().map(
      ({ headers }) =>
        html`<tr>
          ${repeat(headers, byId, (header) => html`<th colspan=${header.colSpan}>${FlexRender({ header })}</th>`)}
        </tr>`,
    )
    // Fields belong to a form only if it is in the same shadow root.
    return html`<form>
      <div ${ref(this.#observe)}>
        <table>
          <thead>
            ${head}
          </thead>
          <tbody>
            ${repeat(table.getRowModel().rows, byId, renderRow)}
          </tbody>
        </table>
      </div>
    </form>`
  }
}
