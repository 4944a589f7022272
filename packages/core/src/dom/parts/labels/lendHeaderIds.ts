import { DETAILS_CELL } from '../../grid/markers'
import type { Grid } from '../../grid/readGrid'

/**
 * `<input aria-labelledby="price-header">` loses its name when that `th` leaves the page. The label
 * of the first such field in details then takes the id, which names the fields of all rows.
 */
export function lendHeaderIds({ container, find }: Grid): void {
  const root = container.getRootNode() as Partial<Document>
  for (const field of find(`dt+${DETAILS_CELL} [aria-labelledby]`)) {
    const ids = field.getAttribute('aria-labelledby')!.split(' ')
    const missing = ids.find((id) => id && root.getElementById?.(id) === null)
    if (missing) field.closest(DETAILS_CELL)!.previousElementSibling!.id ||= missing
  }
}
