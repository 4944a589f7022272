import { readLength } from '../grid/box'
import { DETAILS_ROW, OWN_ROW, PANEL, TOGGLE } from '../grid/markers'
import { isDetailsRow } from '../grid/placeRows'
import type { Grid } from '../grid/readGrid'
import { isOurStyle, type Rule } from '../styles/createStyles'
import { createMutationObserver } from '../watch/listen'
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

type Pair = [details: HTMLElement, row: HTMLElement]

function moveAlong([details, row]: Pair, isAbsolute: boolean): Rule[] {
  const { transform, transition } = row.style
  const place = isAbsolute && {
    position: 'absolute',
    top: getComputedStyle(row).top,
    width: '100%',
  }
  const styles = { ...(transform && { transform }), ...(transition && { transition }), ...place }
  return transform || place ? [[[details], styles]] : []
}

const makeRoom = ([details, row]: Pair): Rule[] => [
  [[row], { 'padding-bottom': `${details.offsetHeight}px` }],
  [[details], { 'margin-top': `${row.offsetHeight - readLength(row, 'padding-bottom')}px` }],
]

/**
 * Keeps details under a row that the app has moved, by a drag or by positioning it as virtualizers
 * do. A virtualizer measures only the data row, so that gets padding as tall as its details.
 */
export const movedRows: CreatePart = ({ container, signal, getGrid, apply }) => {
  const observer = createMutationObserver(container, signal, () => follow(getGrid()))
  let room: Rule[] = []

  function follow(grid: Grid): void {
    const all = grid.getDetailsRows().filter((row) => row.matches(DETAILS_ROW))
    const pairs = all.flatMap((details): Pair[] => {
      const row = details.previousElementSibling as HTMLElement | null
      // Details that the app positions itself are left to it.
      const isPlacedByApp = details.style.position && !isOurStyle(details, 'position')
      return row && !isPlacedByApp && !grid.layout.isPrinting ? [[details, row]] : []
    })
    const absolute = pairs.filter(([, row]) => getComputedStyle(row).position === 'absolute')
    const rules: Rule[] = [
      ...spanFlexRows(grid),
      ...pairs.flatMap((pair) => moveAlong(pair, absolute.includes(pair))),
      // With `display: none`, the rows under the pointer would jump.
      [all.filter(isLeftBehind), { visibility: 'hidden' }],
    ]
    // Details have their height only once they are in place.
    apply({ rules: [...rules, ...room] })
    room = absolute.flatMap(makeRoom)
    apply({ rules: [...rules, ...room] })

    observer.disconnect()
    for (const [, row] of pairs) observer.observe(row, { attributeFilter: ['style'] })
  }

  return { concerns: ['details', 'rows', 'sizes', 'layout'], afterFit: follow }
}
