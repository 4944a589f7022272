import type { CSSProperties } from 'react'

/** The default look unless `unstyled`, and the app's own style over it. */
export function look(
  unstyled: boolean | undefined,
  style: CSSProperties | undefined,
  own?: CSSProperties,
): CSSProperties | undefined {
  if (unstyled) return own
  return own ? { ...style, ...own } : style
}
