import { OWN_ROW } from '../../grid/markers'
import type { PlacedRow } from '../../grid/placeRows'
import type { Grid } from '../../grid/readGrid'
import type { Rule } from '../../styles/createStyles'
import type { CreatePart } from '../part'
import { dressValues } from './dressValues'
import { findUsualCell, matchCells } from './matchCells'
import { matchHeader } from './matchHeader'
import { watchLook } from './watchLook'

/** A row that is selected or under the pointer may look like no other. */
const UNUSUAL = '[aria-selected=true],[data-state=selected],:hover'

/** The styles of our rows, and the rows of the app's that they were copied from. */
function matchRows({ getDetailsRows, headerRows, sample }: Grid): {
  rules: Rule[]
  models: PlacedRow[]
} {
  const rows = getDetailsRows().filter((row) => row.matches(`:is(${OWN_ROW}):not([data-unstyled])`))
  const titles = headerRows.filter(({ spans, row }) => !spans && row.textContent.trim()).at(-1)
  const header = titles && rows.find((row) => row.matches('[data-details-header-row]'))
  const others = rows.filter((row) => row !== header)
  const record = others[0] && (sample.find(({ row }) => !row.matches(UNUSUAL)) ?? sample[0])
  return {
    rules: [
      ...(header ? [...matchCells([header], titles), ...matchHeader(header, titles)] : []),
      ...(record ? matchCells(others, record) : []),
    ],
    models: [header && titles, record].filter((model) => !!model),
  }
}

/** Makes details look like the table that they are in, and shows their values whole. */
export const detailsLook: CreatePart = ({ model: { getInputs }, signal, request }) => {
  const watch = watchLook(signal, request)

  return {
    concerns: ['details', 'layout', 'rows', 'theme', 'fonts'],

    afterFit(grid) {
      const hasDetails = grid.layout.collapsed.length > 0
      const { rules: matches = [], models = [] } = hasDetails ? matchRows(grid) : {}
      watch(models.map(findUsualCell))
      return {
        rules: hasDetails ? [...matches, ...dressValues(grid, getInputs().measurement)] : [],
      }
    },
  }
}
