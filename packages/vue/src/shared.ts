export { CollapseStyles } from './CollapseStyles'
export { DetailsCell } from './DetailsCell'
export { DetailsFooterRow } from './DetailsFooterRow'
export { DetailsHeaderRow } from './DetailsHeaderRow'
export { DetailsList } from './DetailsList'
export { DetailsPanel } from './DetailsPanel'
export { DetailsRow } from './DetailsRow'
export { DetailsToggle } from './DetailsToggle'
export { FoldedCells } from './FoldedCells'
export {
  useResponsiveCollapse,
  type UseResponsiveCollapseOptions,
  type UseResponsiveCollapseResult,
} from './useResponsiveCollapse'
