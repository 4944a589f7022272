import {
  describeRow,
  getDetailsState,
  getModel,
  getToggleHeader,
  hasSpareToggle,
  hiddenAttributes,
  noteOwnCells,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { forwardRef } from 'react'
import { DetailsPanel, type DetailsPanelProps } from './DetailsPanel'
import { DetailsToggle } from './DetailsToggle'
import { SpanningRow, type SpanningRowProps } from './SpanningRow'
import { useRowValue } from './useModelValue'
import type { WithCellType } from './WithCellType'

export interface DetailsRowProps<TCell = unknown>
  extends DetailsPanelProps<TCell>, SpanningRowProps {}

/** Goes after each row, and shows its details while they are open. */
export const DetailsRow = /* @__PURE__ */ forwardRef<HTMLTableRowElement, DetailsRowProps>(
  function DetailsRow(
    {
      row,
      children,
      as: Row = 'tr',
      renderCell,
      placeholder,
      hideEmpty,
      showGroupLabels,
      unstyled,
      ...rest
    },
    ref,
  ) {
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
            <DetailsToggle row={row} /> {getToggleHeader(row)}
          </label>
        )}
        <DetailsPanel
          {...{ row, children, renderCell, placeholder, hideEmpty, showGroupLabels, unstyled }}
        />
      </SpanningRow>
    )
  },
) as WithCellType<DetailsRowProps, HTMLTableRowElement>
