import { getModel } from '@responsive-collapse/core/internal'
import { forwardRef } from 'react'
import { EntryList, type DetailsListProps } from './EntryList'
import { useModelValue } from './useModelValue'

export type { DetailsListProps }

/** A row's collapsed cells as a description list, for a details row, a dialog or a drawer. */
export const DetailsList = /* @__PURE__ */ forwardRef<HTMLDListElement, DetailsListProps>(
  function DetailsList(props, ref) {
    useModelValue(props.row, getModel(props.row).getLayout)
    return <EntryList {...props} isOpen listRef={ref} />
  },
)
