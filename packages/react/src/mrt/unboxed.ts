import type { CSSProperties } from 'react'

/** Takes from one of the host's cells what makes it part of a column. */
export const UNBOXED: CSSProperties = {
  display: 'block',
  width: 'auto',
  minWidth: 0,
  padding: 0,
  border: 0,
  overflow: 'visible',
  whiteSpace: 'inherit',
  textAlign: 'start',
}
