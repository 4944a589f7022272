import {
  entryStyle,
  getModel,
  labelStyle,
  listStyle,
  panelStyle,
  valueStyle,
} from '@responsive-collapse/core/internal'
import { FlexRender } from '@tanstack/vue-table'
import { defineComponent, h } from 'vue'
import { defineSectionRow } from './defineSectionRow'
import { look } from './look'
import { tableRowProps } from './props'
import { renderSpanningRow } from './renderSpanningRow'

const FooterRow = /* @__PURE__ */ defineComponent({
  name: 'DetailsFooterRow',
  props: tableRowProps,
  setup: (props) => () => {
    const { table, unstyled } = props
    const model = getModel(table)
    const entries = model.table
      .getDetailsFooters()
      .map((footer) =>
        h('div', { key: footer.id, style: look(unstyled, entryStyle) }, [
          h('dt', { style: look(unstyled, labelStyle) }, footer.column.getDetailsLabel()),
          h(
            'dd',
            { 'data-details-footer': footer.column.id, style: look(unstyled, valueStyle) },
            h(FlexRender, { render: footer.column.columnDef.footer, props: footer.getContext() }),
          ),
        ]),
      )
    if (!entries.length) return null
    return renderSpanningRow(model, props, { 'data-details-footer-row': '' }, [
      h('div', { style: panelStyle }, [
        h('dl', { 'data-details-list': '', style: look(unstyled, listStyle) }, entries),
      ]),
    ])
  },
})

/** Goes in `tfoot`, and shows the footers of collapsed columns. It is absent while none has one. */
export const DetailsFooterRow = /* @__PURE__ */ defineSectionRow('tfoot', FooterRow)
