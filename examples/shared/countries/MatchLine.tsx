import type { Cell } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import type { Country } from './Country'
import { explainMatch } from './explainMatch'

/** A line under a country's name, such as "Currencies: Euro". */
export function MatchLine({ cell }: { cell: Cell<Country, unknown> }): ReactElement | null {
  const text = explainMatch(cell)
  return text ? <div className="match">{text}</div> : null
}
