import type { Adapter, Layout, Model } from '@responsive-collapse/core/internal'

/**
 * Every row asks for the layout several times in a render. On v8, React's adapter keeps all state
 * in the options and replaces those on every render, so their identity tells if anything is new.
 */
export function createLayoutCache({ table, getInputs, readLayout }: Model): Adapter['cache'] {
  if ('atoms' in table) return
  let lastOptions: object
  let lastInputs: object
  let layout: Layout
  return {
    get() {
      if (lastOptions !== table.options || lastInputs !== getInputs()) layout = readLayout()
      lastOptions = table.options
      lastInputs = getInputs()
      return layout
    },
  }
}
