import { ResponsiveCollapse } from '@responsive-collapse/core'
import { deferToApp, getDetailsState, getModel } from '@responsive-collapse/core/internal'
import { useRowValue } from '../useModelValue'
import { bindColumns, flatten } from './bindColumns'
import { CellWithFolded } from './CellWithFolded'
import { DetailsValue } from './DetailsValue'
import { listToggle } from './listToggle'
import { resolveProps } from './resolveProps'
import { RowWithDetails } from './RowWithDetails'
import { SectionWithDetails } from './SectionWithDetails'
import type { HostProps, MrtCell, MrtHost, MrtOptions, MrtTable, RowContext } from './types'
import { measureDetails } from './useVirtualPlace'

/** Mantine's "No records" is a row of its own making. */
const EMPTY_ROW_ID = 'mrt-row-empty'

/** While a column is measured, its cells that stay in details have copies in the grid. */
const isStandIn = (cell: MrtCell): boolean =>
  getModel(cell.row).getLayout().probed.length > 0 && !cell.row.getAllCells().includes(cell)

/** The app's options, with what the host needs to show details. */
export function bindOptions(
  host: MrtHost,
  options: MrtOptions,
  onContainer: (element: HTMLElement) => void,
): MrtOptions {
  const rowOption = `${host.prefix}TableBodyRowProps`
  const cellOption = `${host.prefix}TableBodyCellProps`
  const containerOption = `${host.prefix}TableContainerProps`
  const features = options._features ?? []
  const hasFeature = features.some(
    ({ createTable }) => createTable === ResponsiveCollapse.createTable,
  )
  const columns = bindColumns(host, options)
  const hasAddedToggle = columns.length > options.columns.length
  const foldTargets = new Set(
    [options.defaultColumn, ...flatten(columns)].map((column) => column?.collapseInto),
  )

  // The host calls this once in each render of a row, which makes it the one place for a hook that
  // renders a row again under `memoMode`.
  function useRowProps(context: RowContext): HostProps {
    const { row, isDetailPanel } = context
    useRowValue(row, () => getDetailsState(row) + getModel(row).getLayout().key)
    const own = resolveProps(options[rowOption], context)
    if (isDetailPanel || row.id === EMPTY_ROW_ID) return own
    const details = { host, context, Row: own.component ?? 'tr' }
    return { ...own, component: RowWithDetails, details }
  }

  function getCellProps(context: { cell: MrtCell }): HostProps {
    const own = resolveProps(options[cellOption], context)
    const { cell } = context
    if (isStandIn(cell)) return { ...own, children: '' }
    const { id, columnDef } = cell.column
    // A column's own `component` outranks ours, and what would fold into it then goes to details.
    if (!foldTargets.has(id) || resolveProps(columnDef[cellOption], context).component) return own
    const folding = { cell: deferToApp(cell), Cell: own.component ?? 'td' }
    return { ...own, component: CellWithFolded, folding }
  }

  const bindSection =
    (part: 'Head' | 'Footer', tag: string) =>
    (context: { table: MrtTable }): HostProps => {
      const own = resolveProps(options[`${host.prefix}Table${part}Props`], context)
      const details = { host, table: context.table, part, Section: own.component ?? tag }
      // MUI gives the theme's text style to its own cells only.
      const sx = (theme: object): object => ({
        typography: 'body2',
        color: 'text.primary',
        ...resolveProps(own.sx, theme),
      })
      return {
        ...own,
        ...(host.prefix === 'mui' && { sx }),
        component: SectionWithDetails,
        details,
      }
    }

  function getContainerProps(context: object): HostProps {
    const own = resolveProps(options[containerOption], context)
    // The host only assigns to a ref, and never calls one.
    const ref = {
      set current(element: HTMLElement) {
        if (own.ref) Object.assign(own.ref, { current: element })
        onContainer(element)
      },
    }
    return { ...own, ref }
  }

  function getVirtualizerOptions(context: object): object {
    const own = resolveProps(options.rowVirtualizerOptions, context)
    const measure = own.measureElement as ((...args: unknown[]) => number) | undefined
    const measureElement = (row: Element, ...rest: unknown[]): number =>
      (measure?.(row, ...rest) ?? row.getBoundingClientRect().height) + measureDetails(row)
    return { ...own, measureElement }
  }

  return {
    ...options,
    _features: hasFeature ? features : [ResponsiveCollapse, ...features],
    columns,
    ...(hasAddedToggle && options.state && { state: listToggle(options.state) }),
    ...(hasAddedToggle &&
      options.initialState && { initialState: listToggle(options.initialState) }),
    defaultColumn: {
      detailsCell: DetailsValue,
      aggregatedCell: DetailsValue,
      ...options.defaultColumn,
    },
    [rowOption]: useRowProps,
    [cellOption]: getCellProps,
    [`${host.prefix}TableHeadProps`]: bindSection('Head', 'thead'),
    [`${host.prefix}TableFooterProps`]: bindSection('Footer', 'tfoot'),
    [containerOption]: getContainerProps,
    rowVirtualizerOptions: getVirtualizerOptions,
    // A memoized virtual row would stay where it is when details open above it.
    ...(!!options.enableRowVirtualization &&
      options.memoMode === 'rows' && { memoMode: undefined }),
    // Columns that are not rendered cannot be measured, and such a table is meant to scroll.
    ...(!!options.enableColumnVirtualization && { enableResponsiveCollapse: false }),
  }
}
