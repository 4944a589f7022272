import type { Row, TableFeature } from '@tanstack/table-core'
import type { ResponsiveCollapseOptions } from '../../model/types/options'
import { ResponsiveCollapse } from './ResponsiveCollapse'

/**
 * `ResponsiveCollapse` with default options, for a host that passes on `_features` and no option
 * that it does not know. They are read once, when the table is created.
 *
 * @example
 * _features: [createResponsiveCollapse({ detailsMode: 'single' })]
 */
export function createResponsiveCollapse<TData = unknown>(
  options: ResponsiveCollapseOptions<Row<TData>>,
): TableFeature {
  return {
    ...ResponsiveCollapse,
    getDefaultOptions: (table) => ({
      ...ResponsiveCollapse.getDefaultOptions?.(table),
      ...(options as ResponsiveCollapseOptions<unknown>),
    }),
  }
}
