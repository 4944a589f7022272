import type { Binding, HostColumn, HostHeader, HostTable } from './host'
import type { LayoutInputs } from './inputs'
import type { Layout } from './layout'

/** What a framework's adapter gives the model. In return it must call `afterRender`. */
export interface Adapter {
  /** Starts the ids of this table's panels, where a server and a browser must agree on them. */
  idPrefix?: string
  /** Whether the table was first rendered in this browser, and so not painted before its first fit. */
  isClientRendered?: boolean
  /** Whether any render of the table would mount these columns' cells anew. */
  wouldRemount?: (columnIds: string[]) => boolean
  /** A cache over `readLayout`, from a framework that knows when the table has changed. */
  cache?: { get: () => Layout; clear?: () => void }
}

/** What keeps a table fitted to its container. */
export interface Observer {
  refit: () => void
  remeasure: () => void
}

/** One table's fit. Everything that is not TanStack state lives here. */
export interface Model {
  readonly table: HostTable
  readonly getState: Binding['getState']
  /** A header for any column, in the grid or not. */
  getHeader: (column: HostColumn) => HostHeader
  getInputs: () => LayoutInputs
  /** The current layout. It keeps its identity for as long as it renders alike. */
  getLayout: () => Layout
  /** The same, past the adapter's cache. */
  readLayout: () => Layout
  getIdPrefix: () => string
  /** Changes inputs, and tells whether that calls for `notify`. */
  update: (inputs: LayoutInputs) => boolean
  /** Has the table and all subscribers render again. */
  notify: () => void
  subscribe: (listener: () => void) => () => void
  connect: (adapter: Adapter) => void
  adapter?: Adapter
  /** Returns a function that takes the observer off again. */
  attach: (observer: Observer) => () => void
  observer?: Observer
  /** Runs what must not happen during render. */
  afterRender: () => void
  /** For a table that is being rendered. With no adapter, it has `afterRender` called soon. */
  expectRender: () => void
  /** Calls `onCollapsedColumnsChange` if the set has changed. */
  report: () => void
}
