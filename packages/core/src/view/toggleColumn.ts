import { getModel } from '../model/getModel'

/** The toggle column's definition. Each adapter adds a `header` and a `cell`. */
export const toggleColumn = {
  id: 'detailsToggle',
  isDetailsToggle: true,
  size: 40,
  enableHiding: false,
  enablePinning: false,
  enableResizing: false,
  enableGrouping: false,
} as const

/** A row that opens its record on Enter or Space would cancel the key before it presses the toggle. */
export function keepKeyFromRow(event: { key: string; stopPropagation: () => void }): void {
  if (event.key === 'Enter' || event.key === ' ') event.stopPropagation()
}

/** Two quick presses of a toggle are also a double click, on which a row may open its record. */
export const keepFromRow = (event: { stopPropagation: () => void }): void => event.stopPropagation()

/** The tables whose cells use `DetailsToggle`. They need another toggle if that column leaves the grid. */
const withToggles = new WeakSet<object>()

export const noteToggle = (row: object): void => void withToggles.add(getModel(row))

export const hasNotedToggle = (table: object): boolean => withToggles.has(getModel(table))

export const getToggleHeader = (table: object): string =>
  getModel(table).table.options.detailsStrings?.toggleHeader ?? 'Details'
