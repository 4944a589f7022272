import { OWN_ROW } from '../../grid/markers'
import type { PlacedRow } from '../../grid/placeRows'
import type { Grid } from '../../grid/readGrid'
import type { Rule } from '../../styles/createStyles'
import type { Change } from '../../watch/change'
import type { CreatePart } from '../part'
import { dressValues } from './dressValues'
import { headerMatchers } from './headerMatchers'
import { findUsualCell, hasBorderWhenLast, matchCells } from './matchCells'
import { matchToggles } from './matchToggles'
import { watchLook } from './watchLook'

/** A row that is selected or under the pointer may look like no other. */
const UNUSUAL = '[aria-selected=true],[data-state=selected],:hover'

/** After these, nothing that was read of the table's look holds. */
const RESTYLING: Change[] = ['layout', 'theme', 'remeasure']

/** Makes details and toggles look like the table that they are in, and shows values whole. */
export const detailsLook: CreatePart = ({
  model: { table, getInputs },
  container,
  signal,
  request,
}) => {
  // What was read of the app's rows. Other rows keep it, so that a page turn reads no style.
  let isStale = true
  let lastHeader: HTMLElement | undefined
  let headerRules: Rule[]
  let styleToggles: ((grid: Grid) => Rule[]) | undefined
  let hasLastBorder: boolean | undefined

  const watch = watchLook(container, signal, () => {
    isStale = true
    request()
  })

  function readLook(grid: Grid, header: HTMLElement | undefined, record?: PlacedRow): void {
    const titles =
      header && grid.headerRows.filter(({ spans, row }) => !spans && row.textContent.trim()).at(-1)
    const matchHeader = headerMatchers.get(table)
    watch([titles, record].filter((model) => !!model).map(findUsualCell))
    isStale = false
    lastHeader = header
    headerRules = titles
      ? [
          ...matchCells([header], titles),
          ...(matchHeader?.(table, header, titles.row, findUsualCell(titles)) ?? []),
        ]
      : []
    styleToggles = record && matchToggles(grid, record)
    hasLastBorder = undefined
  }

  return {
    concerns: ['details', 'picture', 'rows', ...RESTYLING],

    afterFit(grid, changes) {
      if (!grid.layout.collapsed.length) {
        watch([])
        return { rules: [] }
      }
      const rows = grid
        .getDetailsRows()
        .filter((row) => row.matches(`:is(${OWN_ROW}):not([data-unstyled])`))
      const header = rows.find((row) => row.matches('[data-details-header-row]'))
      const others = rows.filter((row) => row !== header)
      const record = grid.sample.find(({ row }) => !row.matches(UNUSUAL)) ?? grid.sample[0]

      isStale ||= RESTYLING.some((it) => changes.has(it)) || header !== lastHeader
      if (isStale || (record && !styleToggles)) readLook(grid, header, record)
      const readLastBorder = (details: HTMLElement): boolean =>
        (hasLastBorder ??= hasBorderWhenLast(details, findUsualCell(record!)))
      return {
        rules: [
          ...headerRules,
          ...(styleToggles?.(grid) ?? []),
          ...(record ? matchCells(others, record, readLastBorder) : []),
          ...dressValues(grid, getInputs().measurement),
        ],
      }
    },
  }
}
