import type { Model } from '../../model/types/model'
import type { HostRow } from '../../model/types/host'
import type { FitInputs, LayoutInputs } from '../../model/types/inputs'
import type { Grid } from '../grid/readGrid'
import type { Page } from '../styles/createPage'
import type { Rule } from '../styles/createStyles'
import type { Change } from '../watch/change'

/** A part's own inputs, and none of the others'. */
type Only<TOwn> = { [K in keyof LayoutInputs]: K extends keyof TOwn ? LayoutInputs[K] : never }

/** What a part wants. The loop does it. */
export interface Result<TOwn = LayoutInputs> {
  /** For the layout. The table is rendered again if they change it. */
  inputs?: Only<TOwn>
  /** Replaces the styles that the part last set. Leave it out to keep those, and give `[]` to remove them. */
  rules?: Rule[]
  /** A row whose details are to open. */
  open?: HostRow
  /** Stops this pass from fitting, or from going on with it. */
  endsFit?: boolean
  /** The other parts' inputs wait for a later pass too, unless a row must open. */
  defersRenders?: boolean
  /** The inputs are rendered before the fit, since they change how columns are measured. */
  precedesFit?: boolean
}

/** What a part can have done at once, between passes. */
export interface Immediate<TOwn = LayoutInputs> extends Pick<Result<TOwn>, 'inputs' | 'rules'> {
  /** Then gives back all of our styles, and asks the parts for those that the new layout needs. */
  resetsStyles?: boolean
}

export type Stage = 'beforeFit' | 'beforeRender' | 'afterRender' | 'afterFit'

/** One job, such as moving focus. It imports no other part, so leaving it out removes only that job. */
export interface Part<TOwn> extends Partial<
  Record<Stage, (grid: Grid, changes: ReadonlySet<Change>) => Result<TOwn> | void>
> {
  /** Its `beforeFit` and `afterFit` run only after one of these, or with no list after any. The other two run at every render of ours. */
  concerns?: readonly Change[]
  /** As soon as the app has rendered the table, for what cannot wait for the pass that follows. */
  onAppRender?: () => void
}

export interface PartContext<TOwn = object> {
  model: Omit<Model, 'getInputs'> & { getInputs: () => TOwn & FitInputs }
  container: HTMLElement
  /** Aborts when observing stops. */
  signal: AbortSignal
  page: Pick<Page, 'getIsShortened'>
  /** The markup as it is now, for event listeners. */
  getGrid: () => Grid
  /** Has the loop do something at once, for an event that cannot wait for a pass. */
  apply: (result: Immediate<TOwn>) => void
  /** Has a pass run before the next paint, in which this part is asked whatever has happened. */
  request: () => void
}

/** `TOwn` are the inputs that it owns, from `model/types/inputs.ts`. */
export type CreatePart<TOwn = object> = (context: PartContext<TOwn>) => Part<TOwn>

export type AnyPart = CreatePart<LayoutInputs>
