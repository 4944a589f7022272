import { createContext } from 'react'
import type { MrtHost, RowContext } from './types'

/** Tells a cell in details, or a folded one, what the host would have told it in the grid. */
export const DetailsContext = /* @__PURE__ */ createContext<
  (RowContext & { host: MrtHost; rowRef: object }) | undefined
>(undefined)
