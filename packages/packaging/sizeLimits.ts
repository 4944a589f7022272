/** The most bytes that each may take, minified and gzipped. */
export const SIZE_LIMITS = { react: 10_800, vue: 11_000, styles: 1500 }
