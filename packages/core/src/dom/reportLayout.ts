import type { Model } from '../model/types/model'

/** Tells the page and the app what a fit has settled on. */
export function reportLayout(model: Model, container: HTMLElement): void {
  const { collapsed, isStacked } = model.getLayout()
  // For stylesheets, and for telling nested tables apart.
  const state = isStacked ? 'stacked' : collapsed.length ? 'some' : 'none'
  if (container.dataset.collapse !== state) container.dataset.collapse = state
  model.report()
}
