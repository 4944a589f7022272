import { OWN_ROW, PANEL, TOGGLE } from '../grid/markers'
import { isDetailsRow } from '../grid/placeRows'
import type { Grid } from '../grid/readGrid'
import { windowOf } from '../grid/windowOf'
import { isOurStyle, type Rule } from '../styles/createStyles'
import type { CreatePart } from './part'

/** Where the app's rows have `display: flex` or `grid`, a plain `tr` of ours would have no width. */
function spanFlexRows({ getDetailsRows, sample: [first] }: Grid): Rule[] {
  if (!first || !/flex|grid/.test(getComputedStyle(first.row).display)) return []
  const rows = getDetailsRows().filter(
    (row) => row.matches(`tr:is(${OWN_ROW})`) && row.style.display !== 'none',
  )
  const cells = rows.map((row) => row.firstElementChild as HTMLElement)
  return [
    [rows, { display: 'flex', 'grid-column': '1/-1' }],
    [cells, { display: 'block', flex: '1', 'min-width': '0' }],
  ]
}

/** The data row that each details row was rendered under. */
const owners = new WeakMap<Element, Element>()

/**
 * Whether details are under another record. `@dnd-kit/react` and SortableJS move a row's element
 * during a drag, and the app renders the new order only on the drop.
 */
function isLeftBehind(details: HTMLElement): boolean {
  let row = details.previousElementSibling
  while (row && isDetailsRow(row)) row = row.previousElementSibling
  const owner = owners.get(details)
  if (owner?.isConnected) {
    // A row with another number of cells is a note of the app's, and no record.
    return row !== owner && (!row || row.childElementCount === owner.childElementCount)
  }
  // Details that the app renders further down, as after a rowspan, are where it wants them.
  const rowId = row?.querySelector<HTMLElement>(TOGGLE)?.dataset.detailsToggle
  const isOwn = !rowId || rowId === details.querySelector<HTMLElement>(PANEL)?.dataset.detailsPanel
  if (row && isOwn) owners.set(details, row)
  return false
}

/**
 * Keeps details under a row that the app has moved, by a drag or by positioning it as virtualizers
 * do. A virtualizer measures only the data row, so that gets padding as tall as its details.
 */
export const movedRows: CreatePart = ({ container, model, signal, getGrid, apply }) => {
  const observer = new (windowOf(container).MutationObserver)(() => follow(getGrid()))
  signal.addEventListener('abort', () => observer.disconnect())
  let room: Rule[] = []

  function follow(grid: Grid): void {
    const pairs = grid.getDetailsRows().flatMap((details) => {
      const row = details.previousElementSibling as HTMLElement | null
      // Details that the app positions itself are left to it.
      const isPlacedByApp = details.style.position && !isOurStyle(details, 'position')
      const isFollowing = row && !isPlacedByApp && details.matches('[data-details-row]')
      return isFollowing && !model.getLayout().isPrinting
        ? { details, row, isAbsolute: getComputedStyle(row).position === 'absolute' }
        : []
    })
    const moves = pairs.flatMap(({ details, row, isAbsolute }): Rule[] => {
      const { transform, transition } = row.style
      const place = isAbsolute && {
        position: 'absolute',
        top: getComputedStyle(row).top,
        width: '100%',
      }
      return transform || place
        ? [
            [
              [details],
              { ...(transform && { transform }), ...(transition && { transition }), ...place },
            ],
          ]
        : []
    })
    // These get `visibility: hidden`. With `display: none`, the rows under the pointer would jump.
    const strays = grid
      .getDetailsRows()
      .filter((row) => row.matches('[data-details-row]') && isLeftBehind(row))
    const rules: Rule[] = [...spanFlexRows(grid), ...moves, [strays, { visibility: 'hidden' }]]
    // Details have their height only once they are in place.
    apply({ rules: [...rules, ...room] })
    room = pairs
      .filter(({ isAbsolute }) => isAbsolute)
      .flatMap(({ details, row }): Rule[] => {
        const ownHeight = row.offsetHeight - parseFloat(getComputedStyle(row).paddingBottom)
        return [
          [[row], { 'padding-bottom': `${details.offsetHeight}px` }],
          [[details], { 'margin-top': `${ownHeight}px` }],
        ]
      })
    apply({ rules: [...rules, ...room] })

    observer.disconnect()
    for (const { row } of pairs) observer.observe(row, { attributeFilter: ['style'] })
  }

  return { concerns: ['details', 'rows', 'sizes', 'layout'], afterFit: follow }
}
