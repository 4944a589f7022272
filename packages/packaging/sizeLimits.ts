/** The most bytes that each may take, minified and gzipped. */
export const SIZE_LIMITS = { react: 14_000, vue: 14_000, feature: 5000, styles: 1500 }
