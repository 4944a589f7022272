import {
  getDetailsState,
  getModel,
  getToggleHeader,
  hiddenStyle,
} from '@responsive-collapse/core/internal'
import {
  computed,
  defineComponent,
  Fragment,
  getCurrentInstance,
  h,
  type SlotsType,
  type VNode,
} from 'vue'
import { DetailsPanel, type DetailsSlots } from './DetailsPanel'
import { DetailsToggle } from './DetailsToggle'
import { listProps, rowProps, spanningProps } from './props'
import { renderSpanningRow } from './renderSpanningRow'
import { useRenderForPrint } from './useRenderAtOnce'

/** Goes after each row, and shows its details while they are open. */
export const DetailsRow = /* @__PURE__ */ defineComponent({
  name: 'DetailsRow',
  inheritAttrs: false,
  props: { ...rowProps, ...listProps, ...spanningProps },
  slots: Object as SlotsType<DetailsSlots>,
  setup(props, { attrs, slots, expose }) {
    const model = getModel(props.row)
    const instance = getCurrentInstance()!
    // All table state is one ref, so these are what spare closed rows a render.
    const state = computed(() => getDetailsState(props.row))
    const hasSpareToggle = computed(() => model.getLayout().hasSpareToggle)
    useRenderForPrint(model)
    // Vue gives a component with two roots neither an element of its own nor its parent's scoped styles.
    expose({
      get $el() {
        const { type, children, el } = instance.subTree
        return type === Fragment ? (children as VNode[])[0]!.el : el
      },
    })
    const { scopeId } = instance.vnode
    const scope = scopeId ? { [scopeId]: '' } : {}

    return () => {
      if (state.value === 'closed' && !hasSpareToggle.value) return null
      const { as, cellProps, ...list } = props
      const isShown = hasSpareToggle.value || state.value === 'open'
      const hidden = { hidden: true, style: hiddenStyle }
      const { isStacked, hasSpacers } = model.getLayout()
      const row = renderSpanningRow(
        model,
        { as, cellProps: { ...scope, ...cellProps } },
        isShown
          ? {
              'data-details-row': '',
              'data-stacked': isStacked ? '' : undefined,
              'data-unstyled': list.unstyled ? '' : undefined,
              ...scope,
              ...attrs,
            }
          : hidden,
        [
          hasSpareToggle.value &&
            h('label', [h(DetailsToggle, { row: list.row }), ` ${getToggleHeader(list.row)}`]),
          h(DetailsPanel, list, { default: slots.default, placeholder: slots.placeholder }),
        ],
      )
      // Two roots only where they are needed, since `Transition` and directives take one.
      return hasSpacers ? [row, h(as, hidden)] : row
    }
  },
})
