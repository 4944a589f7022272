import { defineComponent, type SlotsType } from 'vue'
import type { WithCellType } from './cellSlot'
import { rowListProps } from './props'
import { renderEntryList, type ListSlots } from './renderEntryList'

const List = /* @__PURE__ */ defineComponent({
  name: 'DetailsList',
  props: rowListProps,
  slots: Object as SlotsType<ListSlots>,
  setup:
    (props, { slots }) =>
    () =>
      renderEntryList(props, slots, { isOpen: true }),
})

/** A row's collapsed cells as a description list, for a details row, a dialog or a drawer. */
export const DetailsList = List as unknown as WithCellType<typeof List>
