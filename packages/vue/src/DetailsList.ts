import { defineComponent, type SlotsType } from 'vue'
import { listProps, rowProps } from './props'
import { renderEntryList } from './renderEntryList'

/** A row's collapsed cells as a description list, for a details row, a dialog or a drawer. */
export const DetailsList = /* @__PURE__ */ defineComponent({
  name: 'DetailsList',
  props: { ...rowProps, ...listProps },
  slots: Object as SlotsType<{
    /** Shown in place of values that are `null`, `undefined` or `''`. */
    placeholder?: () => unknown
  }>,
  setup:
    (props, { slots }) =>
    () =>
      renderEntryList(props, slots.placeholder, { isOpen: true }),
})
