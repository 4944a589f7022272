import {
  describePanel,
  getDetailsState,
  getModel,
  noteOwnCells,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { computed, defineComponent, h, mergeProps, type SlotsType, type VNode } from 'vue'
import type { WithCellType } from './cellSlot'
import { rowListProps } from './props'
import { renderEntryList, type ListSlots } from './renderEntryList'
import { useRenderAtOnce, useRenderForPrint } from './useRenderAtOnce'

export interface DetailsSlots extends ListSlots {
  /** Replaces the list of details. */
  default?: () => VNode[]
}

const Panel = /* @__PURE__ */ defineComponent({
  name: 'DetailsPanel',
  inheritAttrs: false,
  props: rowListProps,
  slots: Object as SlotsType<DetailsSlots>,
  setup(props, { attrs, slots }) {
    if (slots.cell) noteOwnCells(props.row)
    const model = getModel(props.row)
    const state = computed(() => getDetailsState(props.row))
    let keptIds: string[] = []
    let wasOwn = false
    useRenderForPrint(model)
    // When a column returns, Vue would mount its cell in the grid before it unmounts the one here.
    // A form library would then see two fields of one name, so this panel renders first.
    useRenderAtOnce(model, () =>
      keptIds.some((id) => !model.getLayout().kept.some((it) => it.id === id)),
    )

    return () => {
      keptIds = model.getLayout().kept.map(({ id }) => id)
      const panel =
        state.value !== 'closed' && describePanel(props.row as HostRow, !!slots.default, wasOwn)
      wasOwn = !!panel && panel.isOwn
      if (!panel) return null
      const { isOpen, isOwn, hasList, attributes } = panel
      return h('div', isOpen ? mergeProps(attributes, attrs) : attributes, [
        isOwn && slots.default!(),
        hasList && renderEntryList(props, slots, { isOpen, isRest: isOwn }),
      ])
    }
  },
})

/** `DetailsRow` without its row and cell, for a table that renders an expanded row of its own. */
export const DetailsPanel = Panel as unknown as WithCellType<typeof Panel>
