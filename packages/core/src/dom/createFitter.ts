import { resolveWidth, type LayoutInputs } from '../model/computeLayout'
import type { Model } from '../model/createModel'
import { readColumnKey } from '../model/settings'
import { isOverflowing, takenWidth } from './measure/box'
import { findGrid, PANEL } from './markers'
import { measureColumns } from './measure/measureColumns'

export interface Fitter {
  /** Fits the table to a width, measuring no more than has changed since the last time. */
  fitTo: (width: number) => Promise<void>
  /** Notes that rendered content has changed: in the grid, or else only in details. */
  invalidate: (isInGrid: boolean) => void
  /** Has the next fit measure every column. */
  reset: () => void
}

/** Whatever makes every measurement out of date when it changes. */
function describeSetup(model: Model, container: HTMLElement): string {
  const grid = findGrid(container)
  // A media query or a density switch changes widths and leaves no other trace.
  const { font, padding } = getComputedStyle(grid?.querySelector('th') ?? container)
  return JSON.stringify([
    model
      .getLayout()
      .visible.map((column) => [column.id, column.getDetailsLabel()])
      .sort(),
    model.getState('columnSizing'),
    model.table.options.wrapWidth,
    !grid,
    font,
    padding,
  ])
}

/** The mean height of the rows, or NaN where open details or the lack of a native table hide it. */
function readRowHeight(container: HTMLElement): number {
  const grid = findGrid(container) as HTMLTableElement | null
  return grid?.rows && !grid.querySelector(PANEL) ? grid.offsetHeight / grid.rows.length : NaN
}

/**
 * `hold` is called before the table is measured. `render` shows the model's layout, and resolves
 * when the DOM does. `relieve` tries to end an overflow by other means than collapsing.
 */
export function createFitter(
  model: Model,
  container: HTMLElement,
  hold: () => void,
  render: () => unknown,
  relieve: () => boolean,
): Fitter {
  const { table } = model
  let setup: string | undefined
  let fittedWidth: number | undefined
  let rows: unknown
  let rowHeight = NaN
  /** Rendered columns may need more than was measured. */
  let isChanged = false
  /** Any column may need less, or a collapsed one more. */
  let isStale = false
  let isToggleMeasured = false

  async function apply(inputs: LayoutInputs): Promise<boolean> {
    if (!model.update(inputs)) return false
    await render()
    return true
  }

  async function fitTo(width: number): Promise<void> {
    const isMeasured = model
      .getLayout()
      .visible.some(
        (column) =>
          !column.columnDef.isDetailsToggle &&
          readColumnKey(table, column, 'responsiveWidth') === undefined,
      )
    const measure = (isFresh?: boolean): LayoutInputs => {
      if (!isMeasured) return { measurement: undefined }
      hold()
      isToggleMeasured = model.getLayout().hasToggle || (isToggleMeasured && !isFresh)
      return { measurement: measureColumns(model, container, isFresh) }
    }

    if (rows !== table.getRowModel().rows) isChanged = isStale = true
    const target = resolveWidth(table, width)
    if (setup !== describeSetup(model, container) || (isStale && target !== fittedWidth)) {
      isStale = false
      await apply({ isProbing: isMeasured })
      await apply({ width, ...measure(true), minWidths: undefined, isProbing: false })
    } else {
      // Measuring lays the table out twice more. Content that neither overflows nor wraps further
      // can wait for the next change of width.
      const isSqueezed =
        isChanged && (isOverflowing(container) || !(readRowHeight(container) <= rowHeight + 0.01))
      await apply({ width, ...(isSqueezed && measure()) })
    }
    if (model.getLayout().hasToggle && !isToggleMeasured) await apply(measure())

    // The sum of the needs can fall short: a declared width may be too small, and a group's header
    // or a fixed layout may ask for more. What the table really takes has the last word.
    while (isOverflowing(container)) {
      if (relieve()) continue
      const minWidths = new Map(model.inputs.minWidths)
      minWidths.set(model.getLayout().shownKey, takenWidth(container))
      if (!(await apply({ minWidths }))) break
    }

    // Read last, since rows or columns may be new objects on every render, ours included.
    rows = table.getRowModel().rows
    setup = describeSetup(model, container)
    fittedWidth = target
    rowHeight = readRowHeight(container)
    isChanged = false
  }

  return {
    fitTo,
    invalidate(isInGrid) {
      isStale = true
      isChanged ||= isInGrid
    },
    reset() {
      setup = undefined
    },
  }
}
