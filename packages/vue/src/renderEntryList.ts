import {
  entryStyle,
  getDetailsEntries,
  getModel,
  hiddenEntryLabelStyle,
  hiddenStyle,
  labelStyle,
  listStyle,
  valueStyle,
  wideEntryStyle,
  type DetailsListOptions,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { h, mergeProps, type VNode } from 'vue'
import { DetailsCell } from './DetailsCell'
import { renderLabelReader } from './LabelReader'
import { look } from './look'

interface ListProps extends DetailsListOptions {
  row: object
  placeholder?: string
  unstyled?: boolean
}

/**
 * One list for an open row and a closed one, so that a cell in both is not mounted anew. A closed
 * row's holds only the cells that stay mounted.
 */
export function renderEntryList(
  props: ListProps,
  placeholderSlot: (() => unknown) | undefined,
  isOpen: boolean,
): VNode {
  const { row, hideEmpty, showGroupLabels, unstyled } = props
  const placeholder =
    placeholderSlot ?? (props.placeholder === undefined ? undefined : () => props.placeholder)
  const entries = getDetailsEntries(row as HostRow, { hideEmpty, showGroupLabels, isOpen })
  return h('dl', { 'data-details-list': '', style: look(unstyled, listStyle) }, [
    ...entries.map(
      ({ cell, label, isEmpty, isHidden, isLabelHidden, props: { className, ...own } }) =>
        h(
          'div',
          mergeProps(
            {
              key: cell.column.id,
              'data-empty': isEmpty ? '' : undefined,
              style: look(unstyled, isLabelHidden ? wideEntryStyle : entryStyle),
            },
            className ? { class: className } : {},
            own,
            isHidden ? { hidden: true, style: hiddenStyle } : {},
          ),
          [
            h(
              'dt',
              { style: isLabelHidden ? hiddenEntryLabelStyle : look(unstyled, labelStyle) },
              label,
            ),
            h(
              DetailsCell,
              { as: 'dd', cell, style: look(unstyled, valueStyle) },
              isEmpty && placeholder ? { default: placeholder } : {},
            ),
          ],
        ),
    ),
    ...(isOpen ? renderLabelReader(getModel(row)) : []),
  ])
}
