import {
  getToggleAllProps,
  getToggleGlyph,
  keepFromRow,
  keepKeyFromRow,
  toggleStyle,
} from '@responsive-collapse/core/internal'
import { defineComponent, h, type PropType, type SlotsType, type VNode } from 'vue'
import { look } from './look'

/**
 * The button that opens or closes the details of every row. It is absent while no row has a toggle,
 * and with `detailsMode: 'single'`.
 *
 * @example
 * detailsToggleColumn({ header: ({ table }) => h(DetailsToggleAll, { table }) })
 */
export const DetailsToggleAll = /* @__PURE__ */ defineComponent({
  name: 'DetailsToggleAll',
  props: {
    table: {
      type: Object as PropType<{ toggleAllDetailsExpanded: (expanded?: boolean) => void }>,
      required: true,
    },
    /** Leaves out the default look, so that your classes decide it. */
    unstyled: Boolean,
  },
  slots: Object as SlotsType<{
    /** Replaces the plus and minus signs. */
    default?: (state: { isExpanded: boolean }) => VNode[]
  }>,
  setup:
    (props, { slots }) =>
    () => {
      const own = getToggleAllProps(props.table)
      if (!own) return null
      const isExpanded = own['aria-expanded']
      return h(
        'button',
        {
          ...own,
          onKeydown: keepKeyFromRow,
          onDblclick: keepFromRow,
          style: look(props.unstyled, toggleStyle),
        },
        slots.default?.({ isExpanded }) ?? getToggleGlyph(isExpanded),
      )
    },
})
