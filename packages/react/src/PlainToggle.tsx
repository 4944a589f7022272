import {
  getModel,
  getToggleGlyph,
  keepFromRow,
  keepKeyFromRow,
  loneToggleStyle,
  type DetailsToggleAttributes,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import { useMemo, type CSSProperties, type ReactElement } from 'react'
import { useRowValue } from './useModelValue'

/** The attributes of a row's toggle, if it has one. They keep their identity until they change. */
export function useToggleAttributes(
  row: ResponsiveCollapseRow<unknown>,
): DetailsToggleAttributes | undefined {
  const read = (): DetailsToggleAttributes | undefined =>
    row.getCanExpandDetails() ? row.getDetailsToggleProps() : undefined
  const key = useRowValue(row, () => {
    const own = read()
    return own && own['data-state'] + own['data-details-toggle'] + own['aria-label']
  })
  // eslint-disable-next-line react-hooks/exhaustive-deps -- toggling needs only the row's id, which is in `key`
  return useMemo(read, [getModel(row), key])
}

interface PlainToggleProps {
  row: ResponsiveCollapseRow<unknown>
  style?: CSSProperties
}

/** The toggle that we render ourselves: as the toggle column's cell, or in a details row. */
export function PlainToggle({
  row,
  style = loneToggleStyle,
}: PlainToggleProps): ReactElement | undefined {
  const own = useToggleAttributes(row)
  // React skips an element that is identical to the last one, which saves time in a long table.
  return useMemo(
    () =>
      own && (
        <button {...own} style={style} onKeyDown={keepKeyFromRow} onDoubleClick={keepFromRow}>
          {getToggleGlyph(own['aria-expanded'])}
        </button>
      ),
    [own, style],
  )
}
