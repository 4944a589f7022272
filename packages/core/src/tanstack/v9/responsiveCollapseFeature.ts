import type { TableFeature } from '@tanstack/table-core'
import { getFoldedCells } from '../../feature/cellMethods'
import { createColumnMethods } from '../../feature/columnMethods'
import { getModel, type HasModel } from '../../model/getModel'
import { createRowMethods } from '../../feature/rowMethods'
import { createTableMethods } from '../../feature/tableMethods'
import type { DetailsExpandedState, DetailsExpandedUpdater } from '../../model/types/options'
import type { AtomTable } from './atoms'
import './augmentation'
import { createAtomModel } from './createAtomModel'
import { leaveOutCollapsed, type Seams } from './leaveOutCollapsed'

const seams = new WeakMap<object, Seams>()

/**
 * The TanStack Table v9 feature. It works out which columns fit the container, by priority, and
 * offers the rest as details cells.
 *
 * @example
 * const features = tableFeatures({ responsiveCollapseFeature })
 */
export const responsiveCollapseFeature: TableFeature = {
  getInitialState: (state) => ({ detailsExpanded: {}, collapseRevision: 0, ...state }),

  getDefaultTableOptions: (table) => ({
    onDetailsExpandedChange(updater: DetailsExpandedUpdater) {
      const { options, baseAtoms } = table as unknown as AtomTable
      const atom = options.atoms?.detailsExpanded ?? baseAtoms.detailsExpanded
      atom.set((old) =>
        typeof updater === 'function' ? updater(old as DetailsExpandedState) : updater,
      )
    },
  }),

  initTableInstanceData(table) {
    const model = createAtomModel(table as unknown as AtomTable)
    Object.assign(table, { _getCollapseModel: () => model } satisfies HasModel)
  },

  constructTableAPIs(table) {
    const model = getModel(table)
    Object.assign(table, createTableMethods(model))
    seams.set(table, leaveOutCollapsed(model, table as unknown as AtomTable))
  },

  assignColumnPrototype(prototype, table) {
    Object.assign(prototype, createColumnMethods(getModel(table)))
    seams.get(table)?.column(prototype)
  },

  assignCellPrototype(prototype) {
    Object.assign(prototype, { getFoldedCells })
  },

  assignHeaderPrototype: (prototype, table) => seams.get(table)?.header(prototype),

  assignRowPrototype(prototype, table) {
    const model = getModel(table)
    Object.assign(prototype, createRowMethods(model), { _getCollapseModel: () => model })
    seams.get(table)?.row(prototype)
  },

  initRowInstanceData: (row) => getModel(row).expectRender(),

  // Only v8 calls this hook.
  ...({
    createTable() {
      throw new Error(
        'responsiveCollapseFeature is for TanStack Table v9, and this table is v8. Import ' +
          'ResponsiveCollapse from the main entry instead (drop "/v9" from the import).',
      )
    },
  } as TableFeature),
}
