import { fitColumns } from '../fit/fitColumns'
import { checked, readOption } from './settings'
import { toFitColumn } from './toFitColumn'
import type { HostColumn, HostTable } from './types/host'

/** What was read off the rendered table. */
export interface Measurement {
  widths: Map<string, number>
  /** Borders, spacing and wrappers. */
  overhead: number
  /** The width of a toggle that sits inside a data cell. */
  inlineToggle: number
}

/** What the layout depends on besides the table's options and state. None of it is saved. */
export interface LayoutInputs {
  width?: number
  measurement?: Measurement
  /** By `Layout.shownKey`: the widths at which sets of columns were seen to overflow. */
  minWidths?: Map<string, number>
  /** Collapsed columns are in the grid for a moment, to be measured. */
  isProbing?: boolean
  isPrinting?: boolean
}

/** Where each column is. */
export interface Layout {
  /** Equal for two layouts that render alike. */
  key: string
  /** Identifies the data columns that fit. */
  shownKey: string
  /** The leaf columns that the user has on, the toggle's included. */
  visible: HostColumn[]
  collapsed: HostColumn[]
  details: HostColumn[]
  /** Ids to leave out of what renders. */
  absent: Set<string>
  /** The leaf columns in the grid, before pinning reorders them. */
  rendered: Set<HostColumn>
  isSomePinned: boolean
  /** The column whose value names a row. */
  titleId: string | undefined
  hasToggle: boolean
  isAlwaysOpen: boolean
  isStacked: boolean
  /** Everything is rendered, and `CollapseStyles` decides what is seen. */
  isPending: boolean
}

/**
 * What a column counts as between being turned on and being measured. Too low a guess only pushes
 * one more column out later, where too high a one would move a cell to details and back.
 */
const UNMEASURED_WIDTH = 24

const keyOf = (columns: { id: string }[]): string => JSON.stringify(columns.map(({ id }) => id))

/** The width to fit, or 0 if it is unknown. */
export function resolveWidth(table: HostTable, observed: number | undefined): number {
  return (
    readOption(table, 'containerWidth') ||
    observed ||
    (!readOption(table, 'enableCollapseStyles') && readOption(table, 'initialContainerWidth')) ||
    0
  )
}

export const isEnabled = (table: HostTable): boolean =>
  readOption(table, 'enableResponsiveCollapse') ?? true

function resolveMaxColumns(table: HostTable, width: number): number {
  const option = table.options.maxVisibleColumns
  const limit = typeof option === 'function' ? (width ? option(width) : undefined) : option
  return checked(table, 'maxVisibleColumns', limit) ?? Infinity
}

export function computeLayout(table: HostTable, inputs: LayoutInputs): Layout {
  const { measurement, minWidths, isProbing, isPrinting } = inputs
  const isOn = isEnabled(table)
  const width = resolveWidth(table, inputs.width)
  const isPending = isOn && !width && !!readOption(table, 'enableCollapseStyles')
  const isStacked = isOn && !!width && width < (readOption(table, 'stackBelow') ?? 0)
  const isAlwaysOpen = isStacked || readOption(table, 'detailsMode') === 'always'

  const visible = table.getAllLeafColumns().filter((column) => column.getIsVisible())
  const toggles = visible.filter((column) => column.columnDef.isDetailsToggle)
  const columns = visible.filter((column) => !column.columnDef.isDetailsToggle)
  const toFit = (column: HostColumn): ReturnType<typeof toFitColumn> =>
    toFitColumn(
      table,
      column,
      measurement && (measurement.widths.get(column.id) ?? UNMEASURED_WIDTH),
    )
  const needs = columns.map(toFit)

  const collapsedIds = fitColumns(isOn && !isPending ? needs : [], {
    width,
    overhead: measurement?.overhead ?? 0,
    toggleWidth: isAlwaysOpen
      ? 0
      : toggles.reduce((sum, toggle) => sum + toFit(toggle).width, measurement?.inlineToggle ?? 0),
    maxColumns: isStacked ? 0 : resolveMaxColumns(table, width),
    getMinWidth: minWidths && ((shown) => minWidths.get(keyOf(shown))),
  })
  const collapsed = columns.filter(({ id }) => collapsedIds.has(id))
  const details = columns.filter(({ id }, i) => collapsedIds.has(id) && needs[i]!.hasDetails)
  const hasToggle = !isAlwaysOpen && (isPending || details.length > 0)
  const absent = [...(isProbing ? [] : collapsed), ...(hasToggle ? [] : toggles)]
  const pins = visible.map(
    (column) => column.getIsPinned?.() && `${column.getIsPinned()}${column.getPinnedIndex?.()}`,
  )

  return {
    key:
      [visible, collapsed, details, absent].map(keyOf).join() +
      [hasToggle, isStacked, isPending, !!isPrinting, pins],
    shownKey: keyOf(columns.filter(({ id }) => !collapsedIds.has(id))),
    visible,
    collapsed,
    // Paper has no toggles, so nothing is closed or dropped there.
    details: isPrinting ? collapsed : details,
    absent: new Set(absent.map(({ id }) => id)),
    rendered: new Set(visible.filter((column) => !absent.includes(column))),
    isSomePinned: pins.some(Boolean),
    titleId: needs.filter((need) => need.isData).sort((a, b) => a.priority - b.priority)[0]?.id,
    hasToggle,
    isAlwaysOpen: isAlwaysOpen || !!isPrinting,
    isStacked,
    isPending,
  }
}
