import { keepClick } from '../feature/keepClick'
import { getModel } from '../model/getModel'

export interface ToggleAllAttributes {
  type: 'button'
  'aria-label': string
  'aria-expanded': boolean
  'data-details-toggle-all': ''
  'data-state': 'open' | 'closed'
  onClick: (event: { stopPropagation: () => void }) => void
}

/** The attributes of the button that opens or closes every row, or nothing while it would do nothing. */
export function getToggleAllProps(owner: object): ToggleAllAttributes | undefined {
  const { table } = getModel(owner)
  if (!table.getCanSomeDetailsExpand() || table.options.detailsMode === 'single') return
  const isOpen = table.getIsAllDetailsExpanded()
  return {
    type: 'button',
    'aria-label': table.options.detailsStrings?.toggleAll ?? 'Details for all rows',
    'aria-expanded': isOpen,
    'data-details-toggle-all': '',
    'data-state': isOpen ? 'open' : 'closed',
    onClick(event) {
      keepClick(event)
      table.toggleAllDetailsExpanded()
    },
  }
}
