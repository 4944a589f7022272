import { readSafely } from '../../../model/readSafely'
import type { ToggleNamesInputs } from '../../../model/types/inputs'
import { TOGGLE } from '../../grid/markers'
import { findCells } from '../../grid/readGrid'
import { readCellTexts, readGapInSight, type ReadGap } from '../../grid/readWords'
import type { CreatePart } from '../part'

/**
 * Names each toggle by the text of its row's name, where that is not the column's value: it has no
 * accessor, or one that gives an id or the whole record.
 */
export const toggleNames: CreatePart<ToggleNamesInputs> = ({ model }) => {
  // It is changed in place, since no name is a reason to render.
  const { rowNames = new Map<string, string | undefined>() } = model.getInputs()
  model.update({ rowNames })
  /** Elements that look alike share a reading until columns are chosen again, so other rows take none. */
  const gaps = new Map<string, string | null>()

  const readGap: ReadGap = (element) => {
    const key = [element, element.parentElement!]
      .map((box) => box.localName + box.className + box.getAttribute('style'))
      .join()
    if (!gaps.has(key)) gaps.set(key, readGapInSight(element))
    return gaps.get(key) as string | null
  }

  return {
    concerns: ['rows', 'cells', 'text', 'data', 'layout', 'width', 'remeasure'],

    afterFit(grid, changes) {
      if (changes.has('layout') || changes.has('width') || changes.has('remeasure')) gaps.clear()
      const index = grid.columns.findIndex(({ id }) => id === grid.layout.titleId)
      const column = grid.columns[index]
      if (!column || !grid.layout.hasToggle) return
      const { rowsById } = model.table.getRowModel()
      for (const id of rowNames.keys()) if (!rowsById[id]) rowNames.delete(id)

      for (const placed of grid.getDataRows()) {
        const toggle = placed.row.querySelector<HTMLElement>(TOGGLE)
        const row = toggle && rowsById[toggle.dataset.detailsToggle!]
        const [cell] = findCells(grid, index, [placed])
        if (!row || !cell || row.groupingColumnId) continue
        const value = readSafely(() => row.getValue(column.id))
        const isValueShown = typeof value === 'string' && value && cell.textContent.includes(value)
        // Most tables show their values, and the first row tells so.
        if (isValueShown && !rowNames.size) return
        const text = isValueShown ? '' : readCellTexts(cell, readGap).join(' ')
        const name = /\p{L}/u.test(text) ? text : undefined
        if (name === rowNames.get(row.id)) continue

        const readLabel = (): string => row.getDetailsToggleProps()['aria-label']
        const isOurLabel = toggle.ariaLabel === readLabel()
        rowNames.set(row.id, name)
        // The app's next render gives the same label. Asking for one now would double a page turn's cost.
        if (isOurLabel) toggle.ariaLabel = readLabel()
      }
    },
  }
}
