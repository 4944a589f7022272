import type { CellContext } from '@tanstack/react-table'
import { useState, type ReactElement } from 'react'
import { counts } from '../counts'
import type { Person } from '../types'

/** A cell as design systems draw them: an icon and text, in a flex box. */
export function IconCell({ getValue }: CellContext<Person, unknown>): ReactElement {
  useState(() => counts.cellMounts++)
  return (
    <span className="icon-cell">
      <svg width="16" height="16" viewBox="0 0 24 24" fill="none" stroke="currentColor">
        <circle cx="12" cy="12" r="9" />
        <path d="m8 12 3 3 5-6" />
      </svg>
      <span>{getValue<string>()}</span>
    </span>
  )
}
