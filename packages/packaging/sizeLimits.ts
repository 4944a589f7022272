/** The bytes, minified and gzipped, that each is meant to stay within. None of these does yet. */
export const SIZE_TARGETS = { react: 14_000, vue: 14_000, feature: 5000 }

/** The most bytes that each may take, so that none grows unnoticed. */
export const SIZE_LIMITS = { react: 27_500, vue: 27_500, feature: 6600, styles: 1500 }
