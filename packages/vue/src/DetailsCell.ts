import { getDetailsRenderer, type HostCell } from '@responsive-collapse/core/internal'
import { FlexRender } from '@tanstack/vue-table'
import { defineComponent, h, type PropType } from 'vue'

/** One value in details of your own design, marked so that focus can follow it there. */
export const DetailsCell = /* @__PURE__ */ defineComponent({
  name: 'DetailsCell',
  props: {
    /** One of `row.getDetailsCells()`. */
    cell: { type: Object as PropType<{ getContext: () => object }>, required: true },
    /** The element to render. */
    as: { type: String, default: 'div' },
  },
  setup:
    (props, { slots }) =>
    () => {
      const cell = props.cell as HostCell
      return h(
        props.as,
        { 'data-details-cell': cell.column.id },
        slots.default?.() ??
          h(FlexRender, { render: getDetailsRenderer(cell), props: cell.getContext() }),
      )
    },
})
