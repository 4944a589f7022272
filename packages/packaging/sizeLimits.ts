/** The most bytes that each may take, minified and gzipped. These are never raised. */
export const SIZE_LIMITS = {
  /** The feature, the toggle column and `DetailsRow`, with `useResponsiveCollapse`. */
  usual: 44_000,
  /** The same with `useContainerWidth`. */
  widthOnly: 12_500,
  feature: 7500,
  styles: 1500,
}
