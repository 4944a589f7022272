/** The most bytes that each may take, minified and gzipped. */
export const SIZE_LIMITS = { react: 10_400, vue: 10_600, styles: 1500 }
