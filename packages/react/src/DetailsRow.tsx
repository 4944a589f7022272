import {
  getDetailsState,
  getModel,
  getToggleHeader,
  hiddenStyle,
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

    const { hasSpareToggle, hasSpacers, isStacked } = getLayout()
    const isShown = hasSpareToggle || row.getIsDetailsExpanded()
    const attributes = isShown
      ? {
          'data-details-row': '',
          'data-stacked': isStacked ? '' : undefined,
          'data-unstyled': unstyled ? '' : undefined,
          ...rest,
          rowRef: ref,
        }
      : { hidden: true, style: hiddenStyle }
    return (
      <>
        <SpanningRow owner={row} as={Row} {...attributes}>
          {hasSpareToggle && (
            <label>
              <DetailsToggle row={row} /> {getToggleHeader(row)}
            </label>
          )}
          <DetailsPanel {...{ row, children, placeholder, hideEmpty, showGroupLabels, unstyled }} />
        </SpanningRow>
        {hasSpacers && <Row hidden style={hiddenStyle} />}
      </>
    )
  },
)
