import { getDetailsState } from '@responsive-collapse/core/internal'
import {
  forwardRef,
  useCallback,
  useImperativeHandle,
  useRef,
  type ElementType,
  type HTMLAttributes,
} from 'react'
import { useCommitEffect } from '../useCommitEffect'
import { DetailsContext } from './DetailsContext'
import { HostDetailsRow } from './HostDetailsRow'
import type { MrtHost, RowContext } from './types'

interface RowWithDetailsProps extends HTMLAttributes<HTMLElement> {
  details: { host: MrtHost; context: RowContext; Row: ElementType }
}

/** Takes the place of a body row's `tr`, and adds its details after it. */
export const RowWithDetails = /* @__PURE__ */ forwardRef<HTMLElement, RowWithDetailsProps>(
  function RowWithDetails({ details: { host, context, Row }, ...rest }, ref) {
    const rowRef = useRef<HTMLElement>(null)
    useImperativeHandle(ref, () => rowRef.current!)
    // The host's ref is what hands a row to its virtualizer.
    const hostRef = useRef(ref)
    useCommitEffect(() => {
      hostRef.current = ref
    })
    const remeasure = useCallback(() => {
      if (typeof hostRef.current === 'function') hostRef.current(rowRef.current)
    }, [])

    return (
      <DetailsContext.Provider value={{ ...context, host, rowRef }}>
        <Row {...rest} ref={rowRef} />
        {getDetailsState(context.row) !== 'closed' && (
          <HostDetailsRow {...{ host, context, rowRef, remeasure }} />
        )}
      </DetailsContext.Provider>
    )
  },
)
