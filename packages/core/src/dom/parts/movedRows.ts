import { findOwn, OWN_ROW } from '../grid/markers'
import type { PageStyles, Rule } from '../styles/createStyles'
import { takeDataRows, type Grid } from '../grid/readGrid'

const isPositioned = (row: Element): boolean => getComputedStyle(row).position === 'absolute'

/** In a table that is laid out as a grid, a row that is left a table row shrinks to nothing. */
function spanFlexRows(container: HTMLElement, grid: Grid): Rule[] {
  const rows = findOwn(container, `tr:is(${OWN_ROW})`).filter((row) => row.style.display !== 'none')
  const [sample] = rows.length ? takeDataRows(grid, 1) : []
  if (!sample || !/flex|grid/.test(getComputedStyle(sample.row).display)) return []
  return [
    [rows, { display: 'flex', 'grid-column': '1/-1' }],
    [
      rows.map((row) => row.firstElementChild as HTMLElement),
      { display: 'block', flex: '1', 'min-width': '0' },
    ],
  ]
}

/**
 * Keeps details under a row that the app has moved, by a drag or by positioning it as virtualizers
 * do. A positioned row gets padding as tall as its details, which is how the virtualizer hears of them.
 */
export function followRows(container: HTMLElement, grid: Grid, styles: PageStyles): void {
  const pairs = findOwn(container, '[data-details-row]').flatMap((details) => {
    const row = details.previousElementSibling as HTMLElement | null
    // Details that the app positions itself are left to it.
    const isPlacedByApp = details.style.position && !details.style.getPropertyPriority('position')
    return row && !isPlacedByApp ? { details, row, isAbsolute: isPositioned(row) } : []
  })
  const moves = pairs.flatMap(({ details, row, isAbsolute }): Rule[] => {
    const { transform, transition } = row.style
    const place = { position: 'absolute', top: getComputedStyle(row).top, width: '100%' }
    return transform || isAbsolute
      ? [
          [
            [details],
            {
              ...(transform && { transform }),
              ...(transition && { transition }),
              ...(isAbsolute && place),
            },
          ],
        ]
      : []
  })
  styles.set('follow', ...spanFlexRows(container, grid), ...moves)

  const room = pairs
    .filter(({ isAbsolute }) => isAbsolute)
    .flatMap(({ details, row }): Rule[] => {
      const ownHeight = row.offsetHeight - parseFloat(getComputedStyle(row).paddingBottom)
      return [
        [[row], { 'padding-bottom': `${details.offsetHeight}px` }],
        [[details], { 'margin-top': `${ownHeight}px` }],
      ]
    })
  styles.set('makeRoom', ...room)
}
