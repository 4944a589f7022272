export type WrappingSet = 'countries' | 'prose'

/** What a page is asked to show. */
export interface Setup {
  library: 'react' | 'vue' | 'floor' | 'breakpoints' | 'datatables' | 'tabulator'
  /** Where column widths come from. `'without'` leaves the plugin out. */
  plugin?: 'measured' | 'declared' | 'without'
  /** Whether the hook is `useContainerWidth`. */
  isWidthOnly?: boolean
  initialContainerWidth?: number
  isFastPath?: boolean
  fillContainer?: boolean
  isVirtual?: boolean
  /** Whether each cell has an icon before its text. */
  hasIcons?: boolean
  /** Whether the table is in a form, and each cell but the first a controlled input. React only. */
  isForm?: boolean
  /** Without the plugin: whether each row starts with a plain button, as one that opens by hand does. */
  hasButtons?: boolean
  /** Text that wraps, in place of the staff records. */
  wrappingSet?: WrappingSet
  wrapLines?: number
  /** Columns that are hidden from the start. */
  hiddenIds?: string[]
  columnCount: number
  pageSize: number
  rowCount: number
  /** The pixels that each of the twelve kinds of column needs. */
  needs: number[]
}

export type Person = Record<string, string>

export interface Field {
  id: string
  title: string
  /** Lower stays longer. */
  priority: number
  need: number
}

export interface Job extends Setup {
  fields: Field[]
  data: Person[]
}

export type Selectors = Record<'header' | 'row' | 'toggle' | 'details', string>

/** A mounted table. */
export interface Mounted {
  nextPage: () => unknown
  /** Gives the first record another value in one column, in new `data`. */
  setValue?: (columnId: string, value: string) => void
  /** Selectors for where this library's markup differs from ours. */
  selectors?: Partial<Selectors>
}

export type Mount = (stage: HTMLElement, job: Job) => Mounted | Promise<Mounted>

export type Action =
  | { type: 'mount'; width: number }
  | { type: 'resize'; width: number }
  | { type: 'nextPage' }
  | { type: 'toggleRow' }
  /** A key is typed into the first field `times` times, each in a frame of its own. */
  | { type: 'keys'; times: number }
  /** One value changes `times` times, each in a frame of its own. With `widths`, so does the width. */
  | { type: 'live'; columnId: string; times: number; widths?: number[] }

/** The page once an action has settled. The counts are for that action, and only from TanStack. */
export interface Observation {
  shownColumns: string[]
  isOverflowing: boolean
  /** Whether the next column by priority would have fitted. */
  isLoose: boolean
  /** The lines of text in the tallest cell. Counted only where text wraps. */
  mostLines: number
  firstRow: string
  rowsInDom: number
  openRows: number
  tableRenders: number
  cellRenders: number
  /** Counted only for cells with icons. */
  cellMounts: number
  rowsWithCellsRendered: number
  rowsWithCellsBuilt: number
}

declare global {
  interface Window {
    bench: {
      prepare: (setup: Setup) => Promise<void>
      perform: (action: Action) => Promise<void>
      observe: () => Observation
      readNeeds: () => number[]
    }
  }
}
