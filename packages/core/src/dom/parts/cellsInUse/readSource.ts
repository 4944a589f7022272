import type { Model } from '../../../model/createModel'
import { readFields, type Fields } from '../../../model/haveRecordsChanged'
import type { CellSpot } from '../../grid/locateCell'
import type { HostRow } from '../../../model/types/host'

/** What the table itself knows of a cell. Whatever follows from this needs no holding. */
export interface Source {
  /** The cell's own value. For a header, that is its filter's. */
  own: unknown[]
  /** That, and all else that the cell may show of its record and of the table's state, by path. */
  all: Fields
}

const HEADER_STATE = [
  'sorting',
  'columnFilters',
  'globalFilter',
  'grouping',
  'columnPinning',
  'columnSizing',
  'expanded',
  'detailsExpanded',
] as const

const toValues = (value: unknown): unknown[] => [value, ...readFields(value).values()]

export function readSource({ table, getState }: Model, spot: CellSpot, row?: HostRow): Source {
  const column = table.getAllLeafColumns().find(({ id }) => id === spot.columnId)
  // A control that selects rows is no field of a form, and a row may be selected by any click on it.
  const selects =
    !!spot.box.querySelector('[type=checkbox],[role=checkbox],[aria-pressed]') &&
    !spot.box.querySelector('[name]')
  if (spot.place === 'header') {
    const all = readFields([
      ...HEADER_STATE.map(getState),
      selects && table.getIsAllPageRowsSelected?.(),
      selects && table.getIsSomePageRowsSelected?.(),
    ])
    // A sort that the table knows nothing of still brings other data.
    return { own: toValues(column?.getFilterValue?.()), all: all.set('data', table.options.data) }
  }
  // `getValue` would give an old value of a record that is edited in place.
  const own = row && column?.accessorFn ? toValues(column.accessorFn(row.original, row.index)) : []
  const state = [
    // As text, which no checkbox can be taken to show.
    [row?.getIsExpanded?.(), row?.getIsDetailsExpanded()].join(),
    selects && row?.getIsSelected?.(),
  ]
  return { own, all: readFields(state, 'state', 0, readFields(row?.original)) }
}

/** The values that are new in `after`, and `undefined` for each that has gone. */
export const findNewValues = (before: Source, after: Source): unknown[] =>
  [...new Set([...before.all.keys(), ...after.all.keys()])]
    .filter((path) => !Object.is(before.all.get(path), after.all.get(path)))
    .map((path) => after.all.get(path))
