import type { CreatePart } from '../part'
import { dressValues } from './dressValues'
import { matchCells } from './matchCells'
import { uncutOpenRows } from './uncutOpenRows'

/** Makes details look like the table that they are in, and shows their values whole. */
export const detailsLook: CreatePart = () => ({
  concerns: ['details', 'layout', 'rows', 'theme', 'fonts'],
  afterFit: (grid) => ({
    rules: grid.layout.collapsed.length
      ? [...matchCells(grid), ...dressValues(grid), ...uncutOpenRows(grid)]
      : [],
  }),
})
