import type { FitColumn } from '../../fit/types'
import type { HostColumn } from './host'

/** What was read off the rendered table. */
export interface Measurement {
  /** What each column needs, by id. */
  needs: ReadonlyMap<string, Pick<FitColumn, 'width' | 'tightWidth' | 'cuttable' | 'uncutWidth'>>
  /** Borders, spacing and wrappers. */
  overhead: number
  /** The width of a toggle that sits inside a data cell. */
  inlineToggle: number
}

/** Where a column's cells are mounted. */
export type Home = 'grid' | 'details' | 'folded'

/** Column ids, by row id. */
export type CellIds = ReadonlyMap<string, readonly string[]>

/** Where each column is. */
export interface Layout {
  /** Equal for two layouts that render alike. */
  key: string
  /** The leaf columns that the user has on, the toggle's included. */
  visible: HostColumn[]
  collapsed: HostColumn[]
  details: HostColumn[]
  /** For each collapsed column that shows under another: its id, and that column's. */
  folded: Map<string, string>
  /** Whether a column has collapsed that is not always so. */
  isShortOfRoom: boolean
  /** Collapsed columns whose cells stay mounted in closed rows. */
  kept: HostColumn[]
  /** Collapsed columns that are in the grid all the same, to be measured. */
  probed: HostColumn[]
  /** Those of them whose cells are not to be mounted there in any row. */
  elsewhere: HostColumn[]
  /** Ids to leave out of what renders. */
  absent: Set<string>
  /** The leaf columns in the grid, before pinning reorders them. */
  rendered: Set<HostColumn>
  /** Columns that cannot move now, since a cell is in use or the markup is stuck. No part of `key`. */
  immovable: HostColumn[]
  isSomePinned: boolean
  /** The column whose value names a row. */
  titleId: string | undefined
  hasToggle: boolean
  /** Details rows bring toggles of their own, since the grid has none. */
  hasSpareToggle: boolean
  isAlwaysOpen: boolean
  isStacked: boolean
  isPrinting: boolean
  /** Everything is rendered, and `CollapseStyles` decides what is seen. */
  isPending: boolean
}
