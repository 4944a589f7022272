import type { Header, TableFeature, TableState } from '@tanstack/table-core'
import { createModel } from '../../model/createModel'
import { V9_ADVICE } from '../../model/getModel'
import { getFoldedCells } from '../../feature/cellMethods'
import { createTableMethods } from '../../feature/tableMethods'
import type {
  HostCell,
  HostColumn,
  HostHeader,
  HostRow,
  HostState,
  HostTable,
} from '../../model/types/host'
import './augmentation'
import { createInstallers, type Installers } from './createInstallers'

const installers = new WeakMap<object, Installers>()

/**
 * The TanStack Table v8 feature. It works out which columns fit the container, by priority, and
 * offers the rest as details cells.
 *
 * @example
 * useReactTable({ _features: [ResponsiveCollapse], data, columns, getCoreRowModel: getCoreRowModel() })
 */
export const ResponsiveCollapse: TableFeature = {
  getInitialState: (state) => ({ detailsExpanded: {}, ...state }) as TableState,

  getDefaultOptions: (table) => ({
    onDetailsExpandedChange: (updater) =>
      table.setState((old) => ({
        ...old,
        detailsExpanded: typeof updater === 'function' ? updater(old.detailsExpanded) : updater,
      })),
  }),

  createTable(table) {
    // While headers are built, `table.getState()` has the toggle pinned, which the app has not.
    const getState = <K extends keyof HostState>(key: K): HostState[K] =>
      ((key === 'columnPinning' ? table.options.state : table.getState()) as unknown as HostState)[
        key
      ]
    const model = createModel(table as unknown as HostTable, {
      getState,
      // The state stays as it is, and its new identity is the signal. Apps memoize the widths of
      // their headers on the sizing state, so that gets one too.
      requestRender: () =>
        table.setState((old) => ({
          ...old,
          ...(old.columnSizing && { columnSizing: { ...old.columnSizing } }),
          ...(old.columnSizingInfo && { columnSizingInfo: { ...old.columnSizingInfo } }),
        })),
      // No table controls this key, so Vue's adapter looks for it in the ref that holds all state.
      trackRender: () => getState('responsiveCollapse' as keyof HostState),
      completeHeader(fields) {
        const header = fields as Header<unknown, unknown>
        for (const feature of table._features) feature.createHeader?.(header, table)
        return fields as HostHeader
      },
    })
    Object.assign(table, { _getCollapseModel: () => model }, createTableMethods(model))
    installers.set(table, createInstallers(model))
  },

  createColumn: (column, table) => installers.get(table)?.column(column as HostColumn),

  createCell(cell) {
    const host = cell as unknown as HostCell
    host.getFoldedCells = getFoldedCells.bind(host)
  },

  createRow: (row, table) => installers.get(table)?.row(row as unknown as HostRow),
}

if (process.env.NODE_ENV !== 'production') {
  // Only v9 calls this hook.
  Object.assign(ResponsiveCollapse, {
    constructTableAPIs() {
      throw new Error(V9_ADVICE)
    },
  })
}
