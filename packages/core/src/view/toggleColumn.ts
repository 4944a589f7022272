import { getModel } from '../model/getModel'

/** The toggle column, less its renderers. */
export const toggleColumn = {
  id: 'detailsToggle',
  isDetailsToggle: true,
  size: 40,
  enableHiding: false,
  enableResizing: false,
} as const

export const getToggleHeader = (table: object): string =>
  getModel(table).table.options.detailsStrings?.toggleHeader ?? 'Details'
