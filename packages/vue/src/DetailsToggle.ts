import {
  getToggleGlyph,
  keepKeyFromRow,
  noteToggle,
  toggleStyle,
  type DetailsToggleAttributes,
} from '@responsive-collapse/core/internal'
import { computed, defineComponent, h, type SlotsType, type VNode } from 'vue'
import { rowProps } from './props'

/** The button that opens a row's details. It fits in any cell, and is absent while there are none. */
export const DetailsToggle = /* @__PURE__ */ defineComponent({
  name: 'DetailsToggle',
  props: { row: rowProps.row, unstyled: rowProps.unstyled },
  slots: Object as SlotsType<{
    /** Replaces the plus and minus signs. */
    default?: (state: { isExpanded: boolean }) => VNode[]
  }>,
  setup(props, { slots }) {
    noteToggle(props.row)
    // All table state is one ref, so keeping the old object is what spares other rows a render.
    const attributes = computed<DetailsToggleAttributes | undefined>((old) => {
      if (!props.row.getCanExpandDetails()) return
      const next = props.row.getDetailsToggleProps()
      return old && JSON.stringify(old) === JSON.stringify(next) ? old : next
    })

    return () => {
      if (!attributes.value) return null
      const isExpanded = attributes.value['aria-expanded']
      return h(
        'button',
        {
          ...attributes.value,
          onKeydown: keepKeyFromRow,
          style: props.unstyled ? undefined : toggleStyle,
        },
        slots.default?.({ isExpanded }) ?? getToggleGlyph(isExpanded),
      )
    }
  },
})
