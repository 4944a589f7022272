import {
  getModel,
  noteTypedFields,
  observeContainer,
  type Adapter,
} from '@responsive-collapse/core/internal'
import { useState } from 'react'
import {
  useObserver,
  type UseResponsiveCollapseOptions,
  type UseResponsiveCollapseResult,
} from './useObserver'

/** `useResponsiveCollapse`, for a caller that knows whether a render would mount cells anew. */
export function useFittedTable(
  table: object,
  options?: UseResponsiveCollapseOptions,
  wouldRemount?: Adapter['wouldRemount'],
): UseResponsiveCollapseResult {
  const result = useObserver(observeContainer, table, options, wouldRemount)
  // Hydration has yet to run the refs and effects by which an app fills fields in.
  useState(
    () =>
      !getModel(table).adapter!.isClientRendered &&
      globalThis.document &&
      noteTypedFields(document),
  )
  return result
}
