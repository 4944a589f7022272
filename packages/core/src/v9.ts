export { observeContainer } from './dom/observeContainer'
export { toggleDetailsOnClick } from './dom/toggleDetailsOnClick'
export { responsiveCollapseFeature } from './feature/v9/responsiveCollapseFeature'
export type * from './publicTypes'
