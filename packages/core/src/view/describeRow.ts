// What every adapter decides about a details row, so that each only has to render it.
import { getModel } from '../model/getModel'
import { getRenderedColumns } from '../model/getRenderedColumns'
import type { HostRow } from '../model/types/host'
import type { DetailsEntry } from './getDetailsEntries'
import { getDetailsState, getHeldIds } from './getDetailsState'
import {
  entryStyle,
  hiddenEntryLabelStyle,
  hiddenStyle,
  labelStyle,
  panelStyle,
  spanStyle,
  valueStyle,
  wideEntryStyle,
} from './inlineStyles'

type Attributes = Record<string, unknown>

/** Whether a row's toggle goes in its details row, since the column that held it has left the grid. */
export const hasSpareToggle = (row: HostRow): boolean =>
  getModel(row).getLayout().hasSpareToggle && row.getCanExpandDetails()

/** The attributes of a details row, or nothing for a closed one that only keeps cells mounted. */
export function describeRow(row: HostRow, unstyled: boolean | undefined): Attributes | undefined {
  const { isStacked } = getModel(row).getLayout()
  if (!hasSpareToggle(row) && !row.getIsDetailsExpanded()) return
  return {
    'data-details-row': '',
    'data-stacked': isStacked ? '' : undefined,
    'data-unstyled': unstyled ? '' : undefined,
  }
}

/** Changes when a label does, as when a `detailsLabel` function translates. */
export const getLabelsKey = (owner: object): string =>
  getModel(owner)
    .getLayout()
    .collapsed.map((column) => column.getDetailsLabel())
    .join()

export const hiddenAttributes = { hidden: true, style: hiddenStyle } as const

/** The element and attributes of a cell across all the columns in the grid. */
export function describeSpan(owner: object, as: 'tr' | 'div'): ['td' | 'div', Attributes] {
  const span = getRenderedColumns(getModel(owner).table).length
  return as === 'tr'
    ? ['td', { colSpan: span }]
    : ['div', { role: 'cell', 'aria-colspan': span, style: spanStyle }]
}

export interface PanelDescription {
  isOpen: boolean
  /** Whether it renders the app's own content, which stays while a cell in it is in use. */
  isOwn: boolean
  /** Whether it renders our list. Beside the app's content, the list holds the form fields that it omits. */
  hasList: boolean
  attributes: Attributes & { style: object }
}

/**
 * A row's panel, or nothing if it is closed and keeps no cell mounted. `hasOwn` says that the app has
 * passed children, and `wasOwn` is the last render's `isOwn`.
 */
export function describePanel(
  row: HostRow,
  hasOwn: boolean,
  wasOwn: boolean,
): PanelDescription | undefined {
  const state = getDetailsState(row)
  if (state === 'closed') return
  const isOpen = state === 'open'
  const isOwn = hasOwn && (isOpen || (wasOwn && !!getHeldIds(row)))
  return {
    isOpen,
    isOwn,
    hasList: !isOwn || !!getModel(row).getInputs().leftOut?.has(row.id),
    attributes: isOpen
      ? {
          ...row.getDetailsPanelProps(),
          'data-details-own': isOwn ? '' : undefined,
          style: panelStyle,
        }
      : {
          'data-details-kept': row.id,
          hidden: true,
          style: { ...panelStyle, ...hiddenStyle },
        },
  }
}

/** The default look of an entry, and of its label and value. */
export function styleEntry(
  { isLabelHidden }: DetailsEntry,
  unstyled: boolean | undefined,
  isOpen: boolean,
): Partial<Record<'entry' | 'label' | 'value', object>> {
  // A form may have thousands of entries in closed rows, which need no look and no label.
  if (!isOpen) return {}
  return {
    ...(!unstyled && {
      entry: isLabelHidden ? wideEntryStyle : entryStyle,
      label: labelStyle,
      value: valueStyle,
    }),
    ...(isLabelHidden && { label: hiddenEntryLabelStyle }),
  }
}
