import {
  describeRow,
  getDetailsState,
  getModel,
  getToggleHeader,
  hasSpareToggle,
  hiddenAttributes,
  noteOwnCells,
  toggleStyle,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { forwardRef } from 'react'
import { DetailsPanel, type DetailsPanelProps } from './DetailsPanel'
import { splitContentProps } from './EntryList'
import { PlainToggle } from './PlainToggle'
import { SpanningRow, type SpanningRowProps } from './SpanningRow'
import { useRowValue } from './useModelValue'
import type { WithCellType } from './WithCellType'

export interface DetailsRowProps<TCell = unknown>
  extends DetailsPanelProps<TCell>, SpanningRowProps {}

/** Goes after each row, and shows its details while they are open. */
export const DetailsRow = /* @__PURE__ */ forwardRef<HTMLTableRowElement, DetailsRowProps>(
  function DetailsRow({ children, ...props }, ref) {
    const [content, { as: Row = 'tr', ...rest }] = splitContentProps(props)
    const { row, renderCell, unstyled } = content
    if (renderCell) noteOwnCells(row)
    const { getLayout } = getModel(row)
    const key = useRowValue(row, () => {
      const [state, hasToggle] = [getDetailsState(row), hasSpareToggle(row as HostRow)]
      return (state !== 'closed' || hasToggle) && state + hasToggle + getLayout().key
    })
    if (!key) return null

    const shown = describeRow(row as HostRow, unstyled)
    return (
      <SpanningRow
        owner={row}
        as={Row}
        {...(shown ? { ...shown, ...rest, rowRef: ref } : hiddenAttributes)}
      >
        {hasSpareToggle(row as HostRow) && (
          <label>
            <PlainToggle row={row} style={toggleStyle} /> {getToggleHeader(row)}
          </label>
        )}
        <DetailsPanel {...content}>{children}</DetailsPanel>
      </SpanningRow>
    )
  },
) as WithCellType<DetailsRowProps, HTMLTableRowElement>
