import type { Model } from './createModel'

/** A table or a row that has the feature. A function, so that rows stay serializable. */
export interface HasModel {
  _getCollapseModel: () => Model
}

/** The model behind a table or a row. */
export function getModel(owner: object): Model {
  const model = (owner as Partial<HasModel> | undefined)?._getCollapseModel?.()
  if (model) return model
  throw new Error("Add ResponsiveCollapse to the table's options: _features: [ResponsiveCollapse]")
}
