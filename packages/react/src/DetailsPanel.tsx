import {
  describePanel,
  getDetailsState,
  getLabelsKey,
  getModel,
  noteOwnCells,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { forwardRef, useRef, type HTMLAttributes, type ReactNode } from 'react'
import { EntryList, splitContentProps, type DetailsContentProps } from './EntryList'
import { useCommitEffect } from './useCommitEffect'
import { useRowValue } from './useModelValue'
import type { WithCellType } from './WithCellType'

export interface DetailsPanelProps<TCell = unknown>
  extends
    DetailsContentProps<TCell>,
    Omit<HTMLAttributes<HTMLElement>, 'children' | 'placeholder'> {
  /** Replaces the list of details. A function is called only while the row is open, or in use. */
  children?: ReactNode | (() => ReactNode)
}

/** `DetailsRow` without its row and cell, for a table that renders an expanded row of its own. */
export const DetailsPanel = /* @__PURE__ */ forwardRef<HTMLDivElement, DetailsPanelProps>(
  function DetailsPanel({ children, style, ...props }, ref) {
    const [content, rest] = splitContentProps(props)
    const { row, renderCell } = content
    if (renderCell) noteOwnCells(row)
    const model = getModel(row)
    useRowValue(row, () => {
      const state = getDetailsState(row)
      return state + model.getLayout().key + (state === 'open' ? getLabelsKey(row) : '')
    })
    const wasOwn = useRef(false)
    const panel = describePanel(row as HostRow, children != null, wasOwn.current)
    useCommitEffect(() => {
      wasOwn.current = !!panel?.isOwn
    })
    if (!panel) return null

    const { isOpen, isOwn, hasList, attributes } = panel
    return (
      <div
        {...attributes}
        {...(isOpen && { ...rest, ref, style: { ...attributes.style, ...style } })}
      >
        {isOwn && (typeof children === 'function' ? children() : children)}
        {hasList && <EntryList {...content} row={row as HostRow} isOpen={isOpen} isRest={isOwn} />}
      </div>
    )
  },
) as WithCellType<DetailsPanelProps, HTMLDivElement>
