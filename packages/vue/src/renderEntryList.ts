import {
  getDetailsEntries,
  hiddenAttributes,
  listStyle,
  styleEntry,
  type DetailsListOptions,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { h, mergeProps, type VNode } from 'vue'
import { forwardCellSlot, type CellSlots } from './cellSlot'
import { DetailsCell } from './DetailsCell'
import { look } from './look'

export interface ListSlots extends CellSlots {
  /** Shown in place of values that are `null`, `undefined` or `''`. */
  placeholder?: () => unknown
}

interface ListProps extends DetailsListOptions {
  row: object
  placeholder?: string
  unstyled?: boolean
}

/**
 * Open and closed rows render this same list, so that a field keeps its state when its row closes.
 * In a closed row, it holds only the cells that stay mounted.
 */
export function renderEntryList(
  props: ListProps,
  slots: ListSlots,
  { isOpen, isRest }: { isOpen: boolean; isRest?: boolean },
): VNode {
  const { row, hideEmpty, showGroupLabels, unstyled } = props
  const placeholder =
    slots.placeholder ?? (props.placeholder === undefined ? undefined : () => props.placeholder)
  const entries = getDetailsEntries(row as HostRow, { hideEmpty, showGroupLabels, isOpen, isRest })
  return h(
    'dl',
    {
      key: 'list',
      'data-details-list': '',
      'data-details-rest': isRest ? '' : undefined,
      style: look(unstyled, listStyle),
    },
    entries.map((entry) => {
      const { cell, label, isEmpty, isHidden } = entry
      const { className, ...own } = entry.props
      const styles = styleEntry(entry, unstyled, isOpen)
      return h(
        'div',
        mergeProps(
          { key: cell.column.id, 'data-empty': isEmpty ? '' : undefined, style: styles.entry },
          className ? { class: className } : {},
          own,
          isHidden ? hiddenAttributes : {},
        ),
        [
          isOpen && h('dt', { style: styles.label }, label),
          h(
            DetailsCell,
            { as: 'dd', cell, style: styles.value },
            isEmpty && placeholder ? { default: placeholder } : forwardCellSlot(slots, cell),
          ),
        ],
      )
    }),
  )
}
