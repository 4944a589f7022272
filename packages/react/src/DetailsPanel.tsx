import {
  getDetailsState,
  getModel,
  hiddenStyle,
  panelStyle,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { forwardRef, type HTMLAttributes, type ReactNode } from 'react'
import { EntryList, type DetailsContentProps } from './EntryList'
import { LabelReader } from './LabelReader'
import { useRowValue } from './useModelValue'

export interface DetailsPanelProps
  extends DetailsContentProps, Omit<HTMLAttributes<HTMLElement>, 'children' | 'placeholder'> {
  /** Replaces the list of details. A function is called only while the row is open. */
  children?: ReactNode | (() => ReactNode)
}

/** `DetailsRow` without its row and cell, for a table that renders an expanded row of its own. */
export const DetailsPanel = /* @__PURE__ */ forwardRef<HTMLDivElement, DetailsPanelProps>(
  function DetailsPanel(
    { row, children, placeholder, hideEmpty, showGroupLabels, unstyled, style, ...rest },
    ref,
  ) {
    const model = getModel(row)
    useRowValue(row, () => getDetailsState(row) + model.getLayout().key)
    const state = getDetailsState(row)
    if (state === 'closed') return null

    const isOpen = state === 'open'
    const attributes = isOpen
      ? { ...row.getDetailsPanelProps(), ...rest, ref, style: { ...panelStyle, ...style } }
      : {
          'data-details-kept': (row as HostRow).id,
          hidden: true,
          style: { ...panelStyle, ...hiddenStyle },
        }
    return (
      <div {...attributes}>
        {isOpen && children != null ? (
          <>
            {typeof children === 'function' ? children() : children}
            <LabelReader model={model} />
          </>
        ) : (
          <EntryList {...{ row, isOpen, placeholder, hideEmpty, showGroupLabels, unstyled }} />
        )}
      </div>
    )
  },
)
