import { getCollapseCss, getModel } from '@responsive-collapse/core/internal'
import { useState, useSyncExternalStore, type ReactElement } from 'react'
import { useModelValue } from './useModelValue'

export interface CollapseStylesProps {
  table: object
  /** The nonce of your Content Security Policy. */
  nonce?: string
}

/**
 * Makes a server-rendered table's first paint right at any width, by container queries worked out
 * from each column's `responsiveWidth`. Put it in the container, before the table, and set the
 * table option `enableCollapseStyles`. It renders nothing once the width is known.
 */
export function CollapseStyles({ table, nonce }: CollapseStylesProps): ReactElement | null {
  const model = getModel(table)
  useModelValue(table, model.getLayout)
  // A table mounted in the browser is fitted before its first paint, and may have a stale nonce.
  const [isServerRendered] = useState(
    useSyncExternalStore(
      model.subscribe,
      () => false,
      () => true,
    ),
  )
  const styles = isServerRendered && getCollapseCss(model)
  if (!styles) return null
  return (
    <style
      data-collapse-styles={styles.name}
      nonce={nonce}
      // Browsers blank the nonce attribute, which React would take for a mismatch.
      suppressHydrationWarning
      // React 18 escapes a child's `>` and `<`, and CSS does not unescape them.
      dangerouslySetInnerHTML={{ __html: styles.css }}
    />
  )
}
