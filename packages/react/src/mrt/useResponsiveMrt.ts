import { useEffect } from 'react'
import { useFittedTable } from '../useFittedTable'
import { bindOptions } from './bindOptions'
import type { MrtHost, MrtOptions, MrtRow, MrtTable } from './types'

/** Opens a row when it starts being edited in place, since some of its fields may be in details. */
function useOpenForEditing(row: MrtRow | null | undefined, displayMode: unknown): void {
  const id = displayMode === 'row' ? row?.id : undefined
  useEffect(() => {
    if (id !== undefined && row?.getCanExpandDetails()) row.toggleDetailsExpanded(true)
    // eslint-disable-next-line react-hooks/exhaustive-deps -- the user may close it again
  }, [id])
}

/** The host's table, fitted to the host's container. */
export function useResponsiveMrt(host: MrtHost, options: MrtOptions): MrtTable {
  // In a dialog or a tab, the container mounts without a render of the component that has this hook.
  const table = host.useTable(bindOptions(host, options, (element) => containerRef(element)))
  // Earlier versions bring a TanStack Table that ignores `_features`.
  if (!('getDetailsHeaders' in (table as object))) {
    throw new Error(
      `Responsive Collapse needs ${host.oldest} or later. The installed version takes no table features.`,
    )
  }
  // The host makes new columns on every render, but calls their `Cell` and does not mount it, so no
  // cell is lost by that, and the fit never has to wait.
  const { containerRef } = useFittedTable(table, { container: table.refs.tableContainerRef })

  const { editingRow, creatingRow } = table.getState()
  useOpenForEditing(editingRow, table.options.editDisplayMode)
  useOpenForEditing(creatingRow, table.options.createDisplayMode)
  return table
}
