// What the adapters share. Not public API: each adapter depends on one exact version of the core.
export type { Observe } from './dom/observeOptions'
export { observeContainer } from './dom/observeContainer'
export { observeContainerWidth } from './dom/observeContainerWidth'
export { noteHeaderRow } from './dom/parts/detailsLook/matchHeader'
export { noteTypedFields } from './dom/grid/readField'
export type { Adapter, Model } from './model/types/model'
export { getModel } from './model/getModel'
export { getRenderedColumns } from './model/getRenderedColumns'
export { isSameList } from './model/isSameList'
export { noteOwnCells } from './model/ownCells'
export type { HostCell, HostColumn, HostHeader, HostRow } from './model/types/host'
export type { Layout } from './model/types/layout'
export type { DetailsToggleAttributes, ResponsiveCollapseRow } from './model/types/methods'
export { warnOnce } from './model/warnOnce'
export { deferToApp } from './view/deferToApp'
export {
  describeHeaders,
  describePendingHeaders,
  getHeaderRowStyle,
  type HeaderEntry,
} from './view/describeHeaders'
export * from './view/describeRow'
export { getCollapseCss } from './view/getCollapseCss'
export { getDetailsEntries, getDetailsRenderer } from './view/getDetailsEntries'
export type { DetailsEntry, DetailsListOptions } from './view/getDetailsEntries'
export { getDetailsState, type DetailsState } from './view/getDetailsState'
export { getToggleAllProps } from './view/getToggleAllProps'
export * from './view/inlineStyles'
export {
  getToggleHeader,
  keepFromRow,
  keepKeyFromRow,
  noteToggle,
  toggleColumn,
} from './view/toggleColumn'
export { readHeaderList, watchHeaderList } from './view/readHeaderList'
