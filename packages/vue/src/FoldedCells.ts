import {
  foldedBoxStyle,
  foldedEntryStyle,
  foldedStyle,
  getModel,
  hiddenEntryLabelStyle,
  noteOwnCells,
  valueStyle,
  type HostCell,
} from '@responsive-collapse/core/internal'
import { defineComponent, h, type PropType, type SlotsType } from 'vue'
import { forwardCellSlot, type CellSlots, type WithCellType } from './cellSlot'
import { DetailsCell } from './DetailsCell'
import { look } from './look'
import { useRenderAtOnce } from './useRenderAtOnce'

const Folded = /* @__PURE__ */ defineComponent({
  name: 'FoldedCells',
  props: {
    cell: { type: Object as PropType<{ getFoldedCells: () => unknown[] }>, required: true },
    /** Shows each value's label. By default only screen readers get it. */
    showLabels: Boolean,
    /** Leaves out the default look, so that your classes decide it. */
    unstyled: Boolean,
  },
  slots: Object as SlotsType<CellSlots>,
  setup(props, { slots }) {
    const model = getModel((props.cell as HostCell).row)
    if (slots.cell) noteOwnCells(model.table)
    let shownIds: string[] = []
    // As in `DetailsPanel`: unmount a cell here before it is mounted elsewhere.
    useRenderAtOnce(model, () => shownIds.some((id) => !model.getLayout().folded.has(id)))

    return () => {
      const { showLabels, unstyled } = props
      const cells = (props.cell as HostCell).getFoldedCells()
      shownIds = cells.map(({ column }) => column.id)
      if (!cells.length) return null
      return h(
        'dl',
        { 'data-folded-cells': '', style: unstyled ? foldedBoxStyle : foldedStyle },
        cells.map((cell) =>
          h('div', { key: cell.column.id, style: look(unstyled, foldedEntryStyle) }, [
            h(
              'dt',
              { style: showLabels ? undefined : hiddenEntryLabelStyle },
              cell.column.getDetailsLabel(),
            ),
            h(
              DetailsCell,
              { as: 'dd', cell, style: look(unstyled, valueStyle) },
              forwardCellSlot(slots, cell),
            ),
          ]),
        ),
      )
    }
  },
})

/**
 * Goes in a cell, after its value, and shows the columns that have folded into it by `collapseInto`.
 * It adds height and never width, and is absent while there are none.
 */
export const FoldedCells = Folded as unknown as WithCellType<typeof Folded>
