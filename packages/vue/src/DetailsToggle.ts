import {
  getToggleGlyph,
  keepFromRow,
  keepKeyFromRow,
  loneToggleStyle,
  noteToggle,
  toggleStyle,
  type DetailsToggleAttributes,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import { computed, defineComponent, h, type SlotsType, type VNode } from 'vue'
import { rowProps } from './props'

type Content = (state: { isExpanded: boolean }) => VNode[]

/** Returns a function that renders a row's toggle. */
function useToggle(props: {
  row: ResponsiveCollapseRow<unknown>
}): (style: object | undefined, content?: Content) => VNode | null {
  noteToggle(props.row)
  // TanStack keeps all state in one ref, so this runs for every row when one opens. Returning the
  // old object spares the others a render.
  const attributes = computed<DetailsToggleAttributes | undefined>((old) => {
    if (!props.row.getCanExpandDetails()) return
    const next = props.row.getDetailsToggleProps()
    return old && JSON.stringify(old) === JSON.stringify(next) ? old : next
  })

  return (style, content) => {
    if (!attributes.value) return null
    const isExpanded = attributes.value['aria-expanded']
    return h(
      'button',
      { ...attributes.value, onKeydown: keepKeyFromRow, onDblclick: keepFromRow, style },
      content?.({ isExpanded }) ?? getToggleGlyph(isExpanded),
    )
  }
}

/** The button that opens a row's details. It fits in any cell, and is absent while there are none. */
export const DetailsToggle = /* @__PURE__ */ defineComponent({
  name: 'DetailsToggle',
  props: { row: rowProps.row, unstyled: rowProps.unstyled },
  slots: Object as SlotsType<{
    /** Replaces the plus and minus signs. */
    default?: (state: { isExpanded: boolean }) => VNode[]
  }>,
  setup(props, { slots }) {
    const render = useToggle(props)
    return () => render(props.unstyled ? undefined : toggleStyle, slots.default)
  },
})

/** The toggle column's cell. If `DetailsToggle` got this style as an attribute, Vue would rewrite it on every render. */
export const LoneToggle = /* @__PURE__ */ defineComponent({
  name: 'LoneToggle',
  props: { row: rowProps.row },
  setup(props) {
    const render = useToggle(props)
    return () => render(loneToggleStyle)
  },
})
