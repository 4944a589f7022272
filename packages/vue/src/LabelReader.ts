import {
  electReader,
  followLabels,
  getColumnsToRead,
  type Model,
} from '@responsive-collapse/core/internal'
import { FlexRender } from '@tanstack/vue-table'
import {
  defineComponent,
  h,
  onErrorCaptured,
  onMounted,
  onUnmounted,
  shallowRef,
  Teleport,
  type PropType,
  type VNode,
} from 'vue'

const Reader = /* @__PURE__ */ defineComponent({
  name: 'LabelReader',
  props: { model: { type: Object as PropType<Model>, required: true } },
  setup({ model }) {
    const sheet = shallowRef<HTMLElement>()
    const stops: (() => void)[] = []
    function start(): void {
      if (sheet.value) return
      sheet.value = document.createElement('div')
      stops.push(followLabels(model, sheet.value))
    }
    onMounted(() => stops.push(electReader(model, start)))
    onUnmounted(() => stops.forEach((stop) => stop()))
    // A header may count on what only its own cell provides.
    onErrorCaptured(() => false)

    return () =>
      sheet.value &&
      h(
        Teleport,
        { to: sheet.value },
        getColumnsToRead(model).map((column) =>
          h(
            'div',
            { key: column.id, 'data-column-id': column.id },
            h(FlexRender, {
              render: column.columnDef.header,
              props: model.getHeader(column).getContext(),
            }),
          ),
        ),
      )
  },
})

/**
 * Renders the headers of collapsed columns outside the document, so that labels have their words
 * and follow a change of language.
 */
export const renderLabelReader = (model: Model): VNode[] =>
  getColumnsToRead(model).length ? [h(Reader, { key: 'labels', model })] : []
