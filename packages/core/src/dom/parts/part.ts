import type { Model } from '../../model/createModel'
import type { HostRow } from '../../model/types/host'
import type { LayoutInputs } from '../../model/types/layout'
import type { Grid } from '../grid/readGrid'
import type { Rule } from '../styles/createStyles'
import type { Change } from '../watch/change'

/** What a part wants. The loop does it. */
export interface Result {
  /** For the layout. The table is rendered again if they change it. */
  inputs?: LayoutInputs
  /** All the styles that the part now wants on the page. Without any, its last ones stay. */
  rules?: Rule[]
  /** A row whose details are to open. */
  open?: HostRow
  /** Stops this pass from fitting, or from going on with it. */
  endsFit?: boolean
}

/** What a part can have done at once, between passes. */
export interface Immediate extends Pick<Result, 'inputs' | 'rules'> {
  /** Then gives back all of our styles, and asks the parts for those that the new layout needs. */
  resetsStyles?: boolean
}

export type Stage = 'beforeFit' | 'beforeRender' | 'afterRender' | 'afterFit'

/** One protection. It imports no other, and leaving it out removes its behaviour and nothing else. */
export interface Part extends Partial<
  Record<Stage, (grid: Grid, changes: ReadonlySet<Change>) => Result | void>
> {
  /** It is asked before and after a fit only if one of these has happened. A render always counts. */
  concerns: readonly Change[]
  /** As soon as the app has rendered the table, for what cannot wait for the pass that follows. */
  onAppRender?: () => void
}

export interface PartContext {
  model: Model
  container: HTMLElement
  /** Aborts when observing stops. */
  signal: AbortSignal
  /** For an event, which comes between passes. */
  getGrid: () => Grid
  /** Has the loop do something at once, for an event that cannot wait for a pass. */
  apply: (result: Immediate) => void
  /** Has a pass run before the next paint, in which this part is asked whatever has happened. */
  request: () => void
}

export type CreatePart = (context: PartContext) => Part
