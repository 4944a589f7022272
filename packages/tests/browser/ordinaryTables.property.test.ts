// The same ordinary table with the feature and without, on two pages. Nothing may be worse with it.
import fc from 'fast-check'
import countries from 'virtual:countries'
import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { cleanUp } from '../harness/lifecycle'
import { mount } from '../harness/mountInPage'
import { countLines } from '../harness/orderList'
import { FIGURE_IDS, NATURAL_WIDTHS, ordinaryTable, toOptions } from '../harness/ordinaryTables'

const numRuns = Number(import.meta.env.VITE_TABLE_RUNS ?? 12)
const RUNS = { seed: 31, numRuns, endOnFailure: true, includeErrorInReport: true }

const excess = (box) => box.scrollWidth - box.clientWidth
const widthOf = (box) => box.getBoundingClientRect().width

/** What a user sees of each cell, by its row's and its column's ids. */
function readCells(view) {
  const cells = view.all('[data-row] > :not([data-id=detailsToggle])').map((cell) => {
    const [own, next] = [cell, cell.nextElementSibling].map((it) => it?.getBoundingClientRect())
    const text = cell.querySelector('.cut')
    const [selector, natural] =
      Object.entries(NATURAL_WIDTHS).find(([each]) => cell.querySelector(each)) ?? []
    const seen = {
      id: cell.dataset.id,
      width: own.width,
      lines: countLines(cell),
      spill: excess(cell),
      overlap: next ? Math.min(own.right, next.right) - Math.max(own.left, next.left) : 0,
      cut: text ? excess(text) : 0,
      squeeze: selector ? natural - widthOf(cell.querySelector(selector)) : 0,
    }
    return [`${cell.parentElement.dataset.row} ${seen.id}`, seen]
  })
  return new Map(cells)
}

const isAtEase = ({ lines, spill, cut, squeeze }) => lines <= 1 && !spill && !cut && squeeze < 0.1

async function findFaults(view, plain, isFirstPage) {
  const [ours, theirs] = [readCells(view), readCells(plain)]
  const [overflow, theirOverflow] = [view, plain].map((it) => excess(it.one('[data-container]')))
  const faults = []
  const mayCollapse = view.shown().some((id) => id !== 'name' && id !== 'select')
  const isTooWide = widthOf(view.one('table')) > widthOf(view.one('[data-container]')) + 0.5
  // A value that spills from the last column makes it scroll too, and is judged below.
  if (isTooWide && (mayCollapse || overflow > theirOverflow))
    faults.push(`It scrolls by ${overflow} px`)

  for (const [key, cell] of ours) {
    const without = theirs.get(key)
    for (const fault of ['spill', 'overlap', 'squeeze'])
      if (cell[fault] > 1 && without[fault] < 0.05) faults.push(`${key}: ${fault} ${cell[fault]}`)
    if (FIGURE_IDS.includes(cell.id) && cell.lines > Math.max(1, without.lines))
      faults.push(`${key}: a figure breaks`)
  }

  // A later page keeps the columns of the first, which may have had less room to spare.
  const mustBeWhole = isFirstPage || !view.table.getIsSomeColumnsCollapsed()
  // `scrollWidth` is rounded, and so misses an overflow of a third of a pixel.
  const fits =
    !theirOverflow && widthOf(plain.one('table')) <= widthOf(plain.one('[data-container]'))
  if (mustBeWhole && fits && [...theirs.values()].every(isAtEase)) {
    for (const [key, { width }] of theirs)
      if (!(Math.abs(ours.get(key)?.width - width) < 1)) faults.push(`${key}: it has been touched`)
  }

  const [cutKey] = [...ours].find(([key, { cut }]) => cut > 1 && !theirs.get(key).cut) ?? []
  if (cutKey) {
    const toggle = view.one(`[data-details-toggle="${cutKey.split(' ')[0]}"]`)
    await view.step(() => toggle?.click())
    if (readCells(view).get(cutKey)?.cut > 1) faults.push(`${cutKey}: what we cut cannot be read`)
    await view.step(() => toggle?.click())
  }
  return faults.slice(0, 3)
}

describe.each(adapters)('$name: an ordinary table', (ui) => {
  async function compare(plan) {
    const options = { ...toOptions(ui, plan, countries), mayScroll: true }
    options.css += 'html { overflow-y: scroll }'
    const [plain, view] = await Promise.all([
      mount(ui, { ...options, setup: { plain: true } }),
      mount(ui, options),
    ])
    expect(await findFaults(view, plain, true)).toEqual([])
    await view.step(() => [plain, view].forEach(({ table }) => table.nextPage()))
    expect(['next page', await findFaults(view, plain, false)]).toEqual(['next page', []])
  }

  test('is nowhere worse than without the feature', { timeout: 60_000 + numRuns * 5000 }, () =>
    fc.assert(fc.asyncProperty(ordinaryTable, compare).afterEach(cleanUp), RUNS),
  )
})
