import { getLabelsKey, getModel, type HostRow } from '@responsive-collapse/core/internal'
import { forwardRef } from 'react'
import { EntryList, type DetailsListProps } from './EntryList'
import { useModelValue } from './useModelValue'
import type { WithCellType } from './WithCellType'

export type { DetailsListProps }

/** A row's collapsed cells as a description list, for a details row, a dialog or a drawer. */
export const DetailsList = /* @__PURE__ */ forwardRef<HTMLDListElement, DetailsListProps>(
  function DetailsList(props, ref) {
    useModelValue(props.row, getModel(props.row).getLayout)
    useModelValue(props.row, () => getLabelsKey(props.row))
    return <EntryList {...props} row={props.row as HostRow} isOpen listRef={ref} />
  },
) as WithCellType<DetailsListProps, HTMLDListElement>
