import {
  describeRow,
  getDetailsState,
  getModel,
  getToggleHeader,
  hasSpareToggle,
  hiddenAttributes,
  noteOwnCells,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { computed, defineComponent, getCurrentInstance, h, type SlotsType } from 'vue'
import type { WithCellType } from './cellSlot'
import { DetailsPanel, type DetailsSlots } from './DetailsPanel'
import { DetailsToggle } from './DetailsToggle'
import { detailsRowProps } from './props'
import { renderSpanningRow } from './renderSpanningRow'
import { useRenderForPrint } from './useRenderAtOnce'

const Row = /* @__PURE__ */ defineComponent({
  name: 'DetailsRow',
  inheritAttrs: false,
  props: detailsRowProps,
  slots: Object as SlotsType<DetailsSlots>,
  setup(props, { attrs, slots }) {
    if (slots.cell) noteOwnCells(props.row)
    const model = getModel(props.row)
    // TanStack keeps all state in one ref. Without `computed`, opening one row would render them all.
    const state = computed(() => getDetailsState(props.row))
    const hasToggle = computed(() => hasSpareToggle(props.row as HostRow))
    useRenderForPrint(model)
    // Vue puts the parent's `<style scoped>` attribute only on our root, and the cell needs it too.
    const { scopeId } = getCurrentInstance()!.vnode
    const scope = scopeId ? { [scopeId]: '' } : {}

    return () => {
      if (state.value === 'closed' && !hasToggle.value) return null
      const { as, cellProps, ...list } = props
      const shown = describeRow(list.row as HostRow, list.unstyled)
      return renderSpanningRow(
        model,
        { as, cellProps: { ...scope, ...cellProps } },
        shown ? { ...shown, ...attrs } : hiddenAttributes,
        [
          hasToggle.value &&
            h('label', [h(DetailsToggle, { row: list.row }), ` ${getToggleHeader(list.row)}`]),
          h(DetailsPanel, list, {
            default: slots.default,
            cell: slots.cell,
            placeholder: slots.placeholder,
          }),
        ],
      )
    }
  },
})

/** Goes after each row, and shows its details while they are open. */
export const DetailsRow = Row as unknown as WithCellType<typeof Row>
