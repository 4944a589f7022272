import type { Model } from '../model/types/model'
import { windowOf } from './grid/windowOf'
import { reportLayout } from './reportLayout'

/** False in jsdom, which has no timeline, and in happy-dom. Sizes would not tell, since tests mock them. */
export const hasLayout = (container: HTMLElement): boolean =>
  !!container.ownerDocument.timeline && !('happyDOM' in windowOf(container))

/**
 * In a unit test nothing can be measured, so the width options decide. A width that a mocked
 * ResizeObserver reports counts as one given to `setContainerWidth`.
 */
export function observeWithoutLayout(model: Model, container: HTMLElement): () => void {
  // A test puts its mock on `globalThis`, which need not be the container's window.
  if (!globalThis.ResizeObserver) return () => {}
  // A mock need not give all that a browser does.
  const observer = new ResizeObserver((entries?: Partial<ResizeObserverEntry>[]) => {
    const { contentRect, contentBoxSize, borderBoxSize } = entries?.[0] ?? {}
    const width = contentRect?.width ?? (contentBoxSize ?? borderBoxSize)?.[0]?.inlineSize
    if (width && model.update({ width })) model.notify()
  })
  const report = (): void => reportLayout(model, container)
  const detach = model.attach({ refit: report, remeasure: report })
  observer.observe(container)
  return () => {
    detach()
    observer.disconnect()
  }
}
