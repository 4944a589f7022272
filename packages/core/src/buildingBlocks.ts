// What both entries offer to a framework that has no adapter.
export { getDetailsToggleHeader } from './view/defineToggleColumn'
export { detailsStyles } from './view/detailsStyles'
export { getCollapseStyles } from './view/getCollapseStyles'
export { getDetailsState } from './view/getDetailsState'
export { getNativeToggleProps } from './view/getNativeToggleProps'
export { getDetailsEntries, getDetailsRenderer } from './view/typedDetails'
