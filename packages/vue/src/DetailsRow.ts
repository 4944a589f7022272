import {
  getModel,
  getRenderedColumns,
  panelStyle,
  spanStyle,
  type Model,
} from '@responsive-collapse/core/internal'
import {
  computed,
  defineComponent,
  getCurrentInstance,
  h,
  mergeProps,
  onMounted,
  onUnmounted,
  type PropType,
  type SlotsType,
  type TdHTMLAttributes,
  type VNode,
} from 'vue'
import { DetailsList } from './DetailsList'
import { listProps, rowProps } from './props'

/** A script's `print()` lays out the pages before any microtask runs, Vue's scheduler included. */
function useRenderForPrint(model: Model): void {
  const instance = getCurrentInstance()
  let unsubscribe: (() => void) | undefined
  onMounted(() => {
    unsubscribe = model.subscribe(() => {
      if (model.getInputs().isPrinting) instance?.update()
    })
  })
  onUnmounted(() => unsubscribe?.())
}

/** Goes after each row, and shows its details while they are open. */
export const DetailsRow = /* @__PURE__ */ defineComponent({
  name: 'DetailsRow',
  props: {
    ...rowProps,
    ...listProps,
    /** `'div'` for a table made of `div`s. */
    as: { type: String as PropType<'tr' | 'div'>, default: 'tr' },
    /** Attributes for the one cell, which spans all columns. */
    cellProps: Object as PropType<TdHTMLAttributes>,
  },
  slots: Object as SlotsType<{
    /** Replaces the list of details. */
    default?: () => VNode[]
    /** Shown in place of values that are `null`, `undefined` or `''`. */
    placeholder?: () => unknown
  }>,
  setup(props, { slots }) {
    // All table state is one ref, so this is what spares closed rows a render.
    const isOpen = computed(() => props.row.getIsDetailsExpanded())
    useRenderForPrint(getModel(props.row))

    return () => {
      if (!isOpen.value) return null
      const { as, cellProps, ...list } = props
      const { table, getLayout } = getModel(list.row)
      const span = getRenderedColumns(table).length
      const isNative = as === 'tr'
      const spanning = isNative
        ? { colspan: span }
        : { role: 'cell', 'aria-colspan': span, style: spanStyle }
      const content = slots.default?.() ?? h(DetailsList, list, { placeholder: slots.placeholder })
      return h(
        as,
        {
          'data-details-row': '',
          'data-stacked': getLayout().isStacked ? '' : undefined,
          role: isNative ? undefined : 'row',
        },
        h(
          isNative ? 'td' : 'div',
          mergeProps(spanning, { ...cellProps }),
          h('div', { ...list.row.getDetailsPanelProps(), style: panelStyle }, content),
        ),
      )
    }
  },
})
