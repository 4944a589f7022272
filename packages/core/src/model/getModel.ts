import type { Model } from './types/model'

/** A table or a row that has the feature. A function, so that rows stay serializable. */
export interface HasModel {
  _getCollapseModel: () => Model
}

export const V9_ADVICE =
  'This table is TanStack Table v9. Import responsiveCollapseFeature from the "/v9" entry, such as ' +
  '"responsive-collapse/react/v9", and add it: tableFeatures({ responsiveCollapseFeature })'

/** The model behind a table or a row. */
export function getModel(owner: object): Model {
  const model = (owner as Partial<HasModel> | undefined)?._getCollapseModel?.()
  if (model) return model
  if (process.env.NODE_ENV !== 'production' && 'atoms' in Object(owner)) throw new Error(V9_ADVICE)
  throw new Error(
    "Add ResponsiveCollapse to the table's options: _features: [ResponsiveCollapse]. It needs TanStack Table 8.14 or later.",
  )
}
