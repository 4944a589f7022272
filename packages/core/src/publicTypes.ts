export type { ObserveContainerOptions } from './dom/observeContainer'
export type { DetailsPanelAttributes, DetailsToggleAttributes } from './feature/types/methods'
export type { DetailsExpandedState, DetailsStrings } from './feature/types/options'
