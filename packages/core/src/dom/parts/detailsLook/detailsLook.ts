import { OWN_ROW } from '../../grid/markers'
import type { PlacedRow } from '../../grid/placeRows'
import type { Grid } from '../../grid/readGrid'
import type { CreatePart } from '../part'
import { dressValues } from './dressValues'
import { findUsualCell, matchCells } from './matchCells'
import { matchHeader } from './matchHeader'
import { uncutOpenRows } from './uncutOpenRows'
import { watchLook } from './watchLook'

/** A row that is selected or under the pointer may look like no other. */
const UNUSUAL = '[aria-selected=true],[data-state=selected],:hover'

/** The row of the app's that one of ours should look like. */
function findModel({ headerRows, sample }: Grid, row: HTMLElement): PlacedRow | undefined {
  const titles = row.matches('[data-details-header-row]')
    ? headerRows.filter((each) => !each.spans && each.row.textContent.trim())
    : []
  return titles.at(-1) ?? sample.find((each) => !each.row.matches(UNUSUAL)) ?? sample[0]
}

/** Makes details look like the table that they are in, and shows their values whole. */
export const detailsLook: CreatePart = ({ model: { getInputs }, signal, request }) => {
  const watch = watchLook(signal, request)

  return {
    concerns: ['details', 'layout', 'rows', 'theme', 'fonts'],

    afterFit(grid) {
      const hasDetails = grid.layout.collapsed.length > 0
      const models = new Set<PlacedRow>()
      const matches = (hasDetails ? grid.getDetailsRows() : []).flatMap((row) => {
        const model = row.matches(`:is(${OWN_ROW}):not([data-unstyled])`) && findModel(grid, row)
        if (!model) return []
        models.add(model)
        return [
          ...matchCells(row, model),
          ...(model.section === 'head' ? matchHeader(row, model) : []),
        ]
      })
      watch([...models].map(findUsualCell))
      return {
        rules: hasDetails
          ? [...matches, ...dressValues(grid, getInputs().measurement), ...uncutOpenRows(grid)]
          : [],
      }
    },
  }
}
