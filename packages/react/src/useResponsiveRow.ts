import {
  getModel,
  type HostRow,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import { useMemo } from 'react'
import { useModelValue } from './useModelValue'

/** The same row under a new identity. Its methods still run on the real one. */
function createView<TRow extends object>(row: TRow): TRow {
  return new Proxy(row, {
    get(target, key) {
      const value: unknown = Reflect.get(target, key)
      return typeof value === 'function' ? value.bind(target) : value
    },
  })
}

/**
 * Keeps a row component current under `memo` or React Compiler. It renders again when the row's
 * columns change, or when it is opened, selected or expanded. Render from the row that it returns,
 * whose identity changes at those times.
 *
 * @example
 * const TableRow = memo((props: { row: Row<Country> }) => {
 *   const row = useResponsiveRow(props.row)
 *   return <tr>{row.getVisibleCells().map(…)}</tr>
 * })
 */
export function useResponsiveRow<TRow extends ResponsiveCollapseRow<unknown>>(row: TRow): TRow {
  const { getLayout } = getModel(row)
  const host = row as unknown as HostRow
  // The layout is also new when the columns, their order or their pinning change.
  const layout = useModelValue(row, getLayout)
  const state = useModelValue(
    row,
    () =>
      `${host.getCanExpandDetails()} ${host.getIsDetailsExpanded()} ${host.getIsSelected?.()} ${host.getIsExpanded?.()}`,
  )
  // eslint-disable-next-line react-hooks/exhaustive-deps -- `layout` and `state` are there to renew the row
  return useMemo(() => createView(row), [row, layout, state])
}
