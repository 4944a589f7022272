/** The bytes, minified and gzipped, that each is meant to stay within. The usual imports do not. */
export const SIZE_TARGETS = { react: 24_000, vue: 24_000, feature: 6500 }

/** The most bytes that each may take, so that none grows unnoticed. */
export const SIZE_LIMITS = { react: 34_500, vue: 34_500, feature: 6500, styles: 1500 }
