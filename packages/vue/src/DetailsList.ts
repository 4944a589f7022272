import {
  entryStyle,
  getDetailsEntries,
  labelStyle,
  listStyle,
  valueStyle,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { defineComponent, h, type SlotsType } from 'vue'
import { DetailsCell } from './DetailsCell'
import { listProps, rowProps } from './props'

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
    () => {
      const look = (style: object): object | undefined => (props.unstyled ? undefined : style)
      const placeholder =
        slots.placeholder ?? (props.placeholder === undefined ? undefined : () => props.placeholder)
      return h(
        'dl',
        { 'data-details-list': '', style: look(listStyle) },
        getDetailsEntries(props.row as HostRow, props).map(({ cell, label, isEmpty }) =>
          h(
            'div',
            {
              key: cell.column.id,
              'data-empty': isEmpty ? '' : undefined,
              style: look(entryStyle),
            },
            [
              h('dt', { style: look(labelStyle) }, label),
              h(
                DetailsCell,
                { as: 'dd', cell, style: look(valueStyle) },
                isEmpty && placeholder ? { default: placeholder } : {},
              ),
            ],
          ),
        ),
      )
    },
})
