import {
  getDetailsState,
  getModel,
  hiddenStyle,
  panelStyle,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { computed, defineComponent, h, mergeProps, type SlotsType, type VNode } from 'vue'
import { renderLabelReader } from './LabelReader'
import { listProps, rowProps } from './props'
import { renderEntryList } from './renderEntryList'
import { useRenderAtOnce, useRenderForPrint } from './useRenderAtOnce'

export interface DetailsSlots {
  /** Replaces the list of details. */
  default?: () => VNode[]
  /** Shown in place of values that are `null`, `undefined` or `''`. */
  placeholder?: () => unknown
}

/** `DetailsRow` without its row and cell, for a table that renders an expanded row of its own. */
export const DetailsPanel = /* @__PURE__ */ defineComponent({
  name: 'DetailsPanel',
  inheritAttrs: false,
  props: { ...rowProps, ...listProps },
  slots: Object as SlotsType<DetailsSlots>,
  setup(props, { attrs, slots }) {
    const model = getModel(props.row)
    const state = computed(() => getDetailsState(props.row))
    let keptIds: string[] = []
    useRenderForPrint(model)
    // Vue would mount a returning cell in the grid before it unmounts it here, and a form library
    // takes two fields of one name for a mistake.
    useRenderAtOnce(model, () =>
      keptIds.some((id) => !model.getLayout().kept.some((it) => it.id === id)),
    )

    return () => {
      keptIds = model.getLayout().kept.map(({ id }) => id)
      if (state.value === 'closed') return null
      const isOpen = state.value === 'open'
      const attributes = isOpen
        ? mergeProps({ ...props.row.getDetailsPanelProps(), style: panelStyle }, attrs)
        : {
            'data-details-kept': (props.row as HostRow).id,
            hidden: true,
            style: [panelStyle, hiddenStyle],
          }
      return h(
        'div',
        attributes,
        isOpen && slots.default
          ? [slots.default(), ...renderLabelReader(model)]
          : [renderEntryList(props, slots.placeholder, isOpen)],
      )
    }
  },
})
