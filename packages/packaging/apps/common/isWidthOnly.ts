/** With `?width-only` in its address, the app takes `useContainerWidth` for its hook. */
export const isWidthOnly = globalThis.location?.search === '?width-only'
