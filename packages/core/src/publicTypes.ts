export type { ObserveContainerOptions } from './dom/observeContainer'
export type { DetailsPanelAttributes, DetailsToggleAttributes } from './model/types/methods'
export type { DetailsExpandedState, DetailsStrings } from './model/types/options'
