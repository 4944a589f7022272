import {
  afterNextRender,
  ApplicationRef,
  ChangeDetectionStrategy,
  Component,
  DestroyRef,
  ElementRef,
  inject,
  input,
  viewChild,
  type TemplateRef,
} from '@angular/core'
import {
  createDetailsToggleColumn,
  detailsStyles,
  getDetailsEntries,
  getDetailsRenderer,
  getDetailsState,
  getDetailsToggleHeader,
  observeContainer,
  responsiveCollapseFeature,
} from '@responsive-collapse/core/v9'
import { FlexRender, injectTable, tableFeatures, type ColumnDef } from '@tanstack/angular-table'
import { personColumns, type Person } from '../shared/people'

const features = tableFeatures({ responsiveCollapseFeature })

@Component({
  selector: 'people-table',
  imports: [FlexRender],
  changeDetection: ChangeDetectionStrategy.OnPush,
  host: { style: 'display: block' },
  template: `
    <ng-template #toggleHeader>
      <span [style]="styles.hiddenLabel">{{ getDetailsToggleHeader(table) }}</span>
    </ng-template>
    <ng-template #toggle let-context>
      @let props = context.row.getDetailsToggleProps();
      <button
        type="button"
        [attr.aria-label]="props['aria-label']"
        [attr.aria-expanded]="props['aria-expanded']"
        [attr.aria-controls]="props['aria-controls']"
        [attr.data-details-toggle]="context.row.id"
        [style]="styles.toggle"
        (click)="props.onClick($event)"
      >
        {{ props['aria-expanded'] ? '−' : '+' }}
      </button>
    </ng-template>
    <ng-template #note let-context>
      @let row = context.row;
      <input [name]="row.id" [attr.aria-label]="'Note on ' + row.original.name" size="10" />
    </ng-template>

    <table>
      <thead>
        @for (group of table.getHeaderGroups(); track group.id) {
          <tr>
            @for (header of group.headers; track header.id) {
              <th [colSpan]="header.colSpan">
                <ng-container *flexRenderHeader="header; let text">{{ text }}</ng-container>
              </th>
            }
          </tr>
        }
      </thead>
      <tbody>
        @for (row of table.getRowModel().rows; track row.id) {
          <tr>
            @for (cell of row.getVisibleCells(); track cell.id) {
              <td>
                <ng-container *flexRenderCell="cell; let text">{{ text }}</ng-container>
              </td>
            }
          </tr>
          @if (getDetailsState(row) !== 'closed') {
            @let isOpen = row.getIsDetailsExpanded();
            <tr data-details-row [hidden]="!isOpen">
              <td [colSpan]="row.getVisibleCells().length">
                <div
                  [id]="row.getDetailsPanelProps().id"
                  [attr.data-details-panel]="isOpen ? row.id : null"
                  [attr.data-details-kept]="isOpen ? null : row.id"
                  [style]="styles.panel"
                >
                  <dl data-details-list [style]="styles.list">
                    @for (entry of getDetailsEntries(row, { isOpen }); track entry.cell.id) {
                      @let cell = entry.cell;
                      <div [style]="entry.isHidden ? styles.hidden : styles.entry">
                        <dt [style]="styles.label">{{ entry.label }}</dt>
                        <dd [attr.data-details-cell]="cell.column.id" [style]="styles.value">
                          <ng-container
                            *flexRender="
                              getDetailsRenderer(cell);
                              props: cell.getContext();
                              let text
                            "
                            >{{ text }}</ng-container
                          >
                        </dd>
                      </div>
                    }
                  </dl>
                </div>
              </td>
            </tr>
          }
        }
      </tbody>
    </table>
  `,
})
export class PeopleTable {
  readonly data = input.required<Person[]>()

  private readonly toggleHeader = viewChild.required<TemplateRef<unknown>>('toggleHeader')
  private readonly toggle = viewChild.required<TemplateRef<unknown>>('toggle')
  private readonly note = viewChild.required<TemplateRef<unknown>>('note')
  private readonly columns: ColumnDef<typeof features, Person>[] = [
    createDetailsToggleColumn({ header: () => this.toggleHeader(), cell: () => this.toggle() }),
    ...personColumns,
    { id: 'note', header: 'Note', cell: () => this.note() },
  ]
  protected readonly table = injectTable(() => ({
    features,
    columns: this.columns,
    data: this.data(),
    getRowId: (person) => person.email,
  }))

  protected readonly styles = detailsStyles
  protected readonly getDetailsEntries = getDetailsEntries
  protected readonly getDetailsRenderer = getDetailsRenderer
  protected readonly getDetailsState = getDetailsState
  protected readonly getDetailsToggleHeader = getDetailsToggleHeader

  constructor() {
    const container = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement
    const app = inject(ApplicationRef)
    const destroyRef = inject(DestroyRef)
    // With no zone, Angular would render a frame late.
    function flush(change: () => void): void {
      change()
      app.tick()
    }
    afterNextRender(() => destroyRef.onDestroy(observeContainer(this.table, container, { flush })))
  }
}
