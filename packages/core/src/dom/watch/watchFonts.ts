/**
 * Reports that web fonts have loaded. Safari sends no event of them, so call what this returns after
 * a layout, which is what sets a font loading.
 */
export function watchFonts(
  { fonts }: Document,
  signal: AbortSignal,
  onLoad: () => void,
): () => void {
  let isWaiting = false

  async function wait(): Promise<void> {
    if (isWaiting) return
    isWaiting = true
    await fonts.ready
    isWaiting = false
    if (!signal.aborted) onLoad()
  }

  fonts?.addEventListener('loading', wait, { signal })
  return () => {
    if (fonts?.status === 'loading') void wait()
  }
}
