import type { CellContext } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Person } from '../types'

/** The toggle that a table written by hand would have. */
export const ButtonCell = ({ row }: CellContext<Person, unknown>): ReactElement => (
  <button type="button" aria-expanded={row.getIsExpanded()} onClick={() => row.toggleExpanded()}>
    +
  </button>
)
