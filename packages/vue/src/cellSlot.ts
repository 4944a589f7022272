import type { HostCell, ResponsiveCollapseRow } from '@responsive-collapse/core/internal'
import type { VNode } from 'vue'

export interface CellSlots<TCell = unknown> {
  /** Renders each value, as your `<td>` does. It replaces the columns' `cell` and `detailsCell`. */
  cell?: (props: { cell: TCell }) => VNode[]
}

/** The slots that make a `DetailsCell` show the app's `cell` slot, if there is one. */
export const forwardCellSlot = (slots: CellSlots, cell: HostCell): { default?: () => VNode[] } =>
  slots.cell ? { default: () => slots.cell!({ cell }) } : {}

type Component = new () => { $props: object; $slots: object }

/** Where a component's props tell the type of its cells: by its `row`, or by the row of its `cell`. */
interface CellSource<TCell> {
  row?: ResponsiveCollapseRow<TCell>
  cell?: { row?: ResponsiveCollapseRow<TCell>; getFoldedCells: unknown }
}

/**
 * A component whose `cell` slot gets the cells of the row that it is given. `defineComponent` with
 * options cannot have a type parameter, so this adds one.
 */
export type WithCellType<TComponent extends Component> = Pick<TComponent, keyof TComponent> &
  (new <TCell>(props: InstanceType<TComponent>['$props'] & CellSource<TCell>) => Omit<
    InstanceType<TComponent>,
    '$props' | '$slots'
  > & {
    $props: typeof props
    $slots: Omit<InstanceType<TComponent>['$slots'], 'cell'> & CellSlots<TCell>
  })
