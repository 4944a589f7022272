import { getModel } from '../model/getModel'

/** The toggle column, less its renderers. */
export const toggleColumn = {
  id: 'detailsToggle',
  isDetailsToggle: true,
  size: 40,
  enableHiding: false,
  enablePinning: false,
  enableResizing: false,
  enableGrouping: false,
} as const

/** A row that handles these keys would keep them from pressing its toggle. */
export function keepKeyFromRow(event: { key: string; stopPropagation: () => void }): void {
  if (event.key === 'Enter' || event.key === ' ') event.stopPropagation()
}

/** The models of tables in which a `DetailsToggle` has been rendered, shown or not. */
const withToggles = new WeakSet<object>()

export const noteToggle = (row: object): void => void withToggles.add(getModel(row))

export const hasNotedToggle = (table: object): boolean => withToggles.has(getModel(table))

export const getToggleHeader = (table: object): string =>
  getModel(table).table.options.detailsStrings?.toggleHeader ?? 'Details'
