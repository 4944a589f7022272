import type { TableFeature, TableState } from '@tanstack/table-core'
import { createColumnMethods } from '../columnMethods'
import { createModel } from '../createModel'
import { V9_ADVICE } from '../getModel'
import { createRowMethods } from '../rowMethods'
import { createTableMethods } from '../tableMethods'
import type { HostColumn, HostState, HostTable } from '../types/host'
import './augmentation'
import { leaveOutCollapsed } from './leaveOutCollapsed'

interface Installers {
  column: (column: object) => void
  row: (row: object) => void
}

const installers = new WeakMap<object, Installers>()

/** v8 copies rows by spreading them, and users pass methods around, so each gets bound copies. */
function bindAll(target: object, methods: object): void {
  for (const [name, method] of Object.entries(methods)) {
    ;(target as Record<string, unknown>)[name] = method.bind(target)
  }
}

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
    const getState = <K extends keyof HostState>(key: K): HostState[K] => table.getState()[key]
    const model = createModel(table as unknown as HostTable, {
      getState,
      // The state stays as it is, and its new identity is the signal.
      requestRender: () => table.setState((old) => ({ ...old })),
      // No table controls this key, so Vue's adapter looks for it in the ref that holds all state.
      trackRender: () => getState('responsiveCollapse' as keyof HostState),
    })
    const seams = leaveOutCollapsed(model)
    const columnMethods = createColumnMethods(model)
    const rowMethods = { ...createRowMethods(model), _getAllVisibleCells: seams.getVisibleCells }
    const link = { _getCollapseModel: () => model }

    Object.assign(table, link, createTableMethods(model))
    installers.set(table, {
      column(column) {
        seams.column(column as HostColumn)
        bindAll(column, columnMethods)
      },
      row(row) {
        bindAll(Object.assign(row, link), rowMethods)
        model.expectRender()
      },
    })
  },

  createColumn: (column, table) => installers.get(table)?.column(column),

  createRow: (row, table) => installers.get(table)?.row(row),
}

if (process.env.NODE_ENV !== 'production') {
  // Only v9 calls this hook.
  Object.assign(ResponsiveCollapse, {
    constructTableAPIs() {
      throw new Error(V9_ADVICE)
    },
  })
}
