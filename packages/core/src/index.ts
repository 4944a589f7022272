export { observeContainer } from './dom/observeContainer'
export { toggleDetailsOnClick } from './dom/toggleDetailsOnClick'
export { ResponsiveCollapse } from './feature/v8/ResponsiveCollapse'
export type * from './publicTypes'
