import { getModel, hiddenStyle } from '@responsive-collapse/core/internal'
import { useRef, type CSSProperties, type ReactElement, type RefObject } from 'react'
import { DetailsPanel } from '../DetailsPanel'
import { resolveProps } from './resolveProps'
import type { MrtHost, RowContext } from './types'
import { useVirtualPlace } from './useVirtualPlace'

export interface HostDetailsRowProps {
  host: MrtHost
  context: RowContext
  rowRef: RefObject<HTMLElement | null>
  /** Has the host's virtualizer measure the row again. */
  remeasure: () => void
}

/**
 * Details in the host's own detail panel, for its look. The panel is shown a table and a row of
 * its own, so that the app's panel and the `expanded` state stay the app's.
 */
export function HostDetailsRow({
  host,
  context,
  rowRef,
  remeasure,
}: HostDetailsRowProps): ReactElement {
  const { row, table } = context
  const { options } = table
  const { isStacked } = getModel(row).getLayout()
  const isOpen = row.getIsDetailsExpanded()
  const ref = useRef<HTMLElement>(null)
  useVirtualPlace(isOpen && !!options.enableRowVirtualization, rowRef, ref, remeasure)

  const rowProps = isOpen
    ? { 'data-details-row': '', 'data-stacked': isStacked ? '' : undefined }
    : { hidden: true, style: hiddenStyle }
  const panelTable = {
    ...table,
    // The panel would drop its content while loading, and cells have skeletons for that.
    getState: () => ({ ...table.getState(), isLoading: false }),
    options: {
      ...options,
      renderDetailPanel: () => <DetailsPanel row={row} />,
      [`${host.prefix}TableBodyRowProps`]: { ...rowProps, ref, 'data-index': undefined },
      [`${host.prefix}DetailPanelProps`]: undefined,
    },
  }
  const cellProps = resolveProps(options[`${host.prefix}DetailPanelProps`], { row, table })
  const fill: CSSProperties = options.layoutMode?.startsWith('grid')
    ? { display: 'block', width: '100%' }
    : { width: 'auto' }

  return (
    <host.DetailPanel
      {...cellProps}
      style={{ ...cellProps.style, ...fill }}
      parentRowRef={rowRef}
      row={{ ...row, getIsExpanded: () => true }}
      table={panelTable}
    />
  )
}
