import {
  describeRow,
  getDetailsState,
  getModel,
  getToggleHeader,
  hiddenAttributes,
  type HostRow,
} from '@responsive-collapse/core/internal'
import { forwardRef } from 'react'
import { DetailsPanel, type DetailsPanelProps } from './DetailsPanel'
import { DetailsToggle } from './DetailsToggle'
import { SpanningRow, type SpanningRowProps } from './SpanningRow'
import { useRowValue } from './useModelValue'

export interface DetailsRowProps extends DetailsPanelProps, SpanningRowProps {}

/** Goes after each row, and shows its details while they are open. */
export const DetailsRow = /* @__PURE__ */ forwardRef<HTMLTableRowElement, DetailsRowProps>(
  function DetailsRow(
    { row, children, as: Row = 'tr', placeholder, hideEmpty, showGroupLabels, unstyled, ...rest },
    ref,
  ) {
    const { getLayout } = getModel(row)
    const key = useRowValue(row, () => {
      const [state, layout] = [getDetailsState(row), getLayout()]
      return (state !== 'closed' || layout.hasSpareToggle) && state + layout.key
    })
    if (!key) return null

    const shown = describeRow(row as HostRow, unstyled)
    return (
      <SpanningRow
        owner={row}
        as={Row}
        {...(shown ? { ...shown, ...rest, rowRef: ref } : hiddenAttributes)}
      >
        {getLayout().hasSpareToggle && (
          <label>
            <DetailsToggle row={row} /> {getToggleHeader(row)}
          </label>
        )}
        <DetailsPanel {...{ row, children, placeholder, hideEmpty, showGroupLabels, unstyled }} />
      </SpanningRow>
    )
  },
)
