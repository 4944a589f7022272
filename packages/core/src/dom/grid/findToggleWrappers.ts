import { ancestors, TOGGLE } from './markers'

/** The boxes that the app puts around the toggles in these cells, such as a padded link to the record. */
export const findToggleWrappers = (cells: HTMLElement[]): HTMLElement[] =>
  cells.flatMap((cell) => {
    const toggle = cell.querySelector(TOGGLE)
    return toggle ? ancestors(toggle, cell) : []
  })
