export { CollapseStyles, type CollapseStylesProps } from './CollapseStyles'
export { DetailsCell, type DetailsCellProps } from './DetailsCell'
export { DetailsFooterRow, type DetailsFooterRowProps } from './DetailsFooterRow'
export { DetailsHeaderRow, type DetailsHeaderRowProps } from './DetailsHeaderRow'
export { DetailsList, type DetailsListProps } from './DetailsList'
export { DetailsPanel, type DetailsPanelProps } from './DetailsPanel'
export { DetailsRow, type DetailsRowProps } from './DetailsRow'
export { DetailsToggle, type DetailsToggleProps } from './DetailsToggle'
export { FoldedCells, type FoldedCellsProps } from './FoldedCells'
export {
  useResponsiveCollapse,
  type UseResponsiveCollapseOptions,
  type UseResponsiveCollapseResult,
} from './useResponsiveCollapse'
export { useResponsiveRow } from './useResponsiveRow'
