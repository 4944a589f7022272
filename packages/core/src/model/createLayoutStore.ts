import { computeLayout } from './computeLayout'
import { isSameList } from './isSameList'
import { findPromotedId } from './promoteSorted'
import { stringify } from './stringify'
import type { Binding, HostTable } from './types/host'
import type { LayoutInputs } from './types/inputs'
import type { Layout } from './types/layout'

/** One table's inputs, and the layout that follows. Reading it has no side effect. */
export interface LayoutStore {
  getInputs: () => LayoutInputs
  setInputs: (changes: LayoutInputs) => void
  /** The current layout. It keeps its identity for as long as it renders alike. */
  readLayout: () => Layout
  /** The options and state that the layout was last worked out from. A new array means a change. */
  getSources: () => unknown[]
}

export function createLayoutStore(table: HostTable, binding: Binding): LayoutStore {
  let inputs: LayoutInputs = {}
  let lastInputs = inputs
  let layout: Layout | undefined
  let lastSources: unknown[] = []

  return {
    getInputs: () => inputs,

    setInputs(changes) {
      const keys = Object.keys(changes) as (keyof LayoutInputs)[]
      // An equal copy would only have the layout worked out again.
      if (keys.some((key) => stringify(changes[key]) !== stringify(inputs[key])))
        inputs = { ...inputs, ...changes }
    },

    readLayout() {
      binding.trackRender()
      const { options } = table
      const columns = table.getAllLeafColumns()
      const sources = [
        columns,
        binding.getState('columnVisibility'),
        binding.getState('columnPinning'),
        binding.getState('columnSizing'),
        // The values decide which column names a row.
        options.data,
        options.enableResponsiveCollapse,
        options.enableCollapseStyles,
        options.containerWidth,
        options.initialContainerWidth,
        options.maxVisibleColumns,
        options.detailsMode,
        options.stackBelow,
        findPromotedId(table),
      ]
      const areSame = isSameList(sources, lastSources)
      if (layout && areSame && inputs === lastInputs) return layout

      const next = computeLayout(table, inputs)
      const [lastColumns] = lastSources
      if (!areSame) lastSources = sources
      lastInputs = inputs
      if (next.key !== layout?.key || columns !== lastColumns) layout = next
      // A cell that comes into use changes nothing that renders, so the layout keeps its identity.
      layout.immovable = next.immovable
      return layout
    },

    getSources: () => lastSources,
  }
}
