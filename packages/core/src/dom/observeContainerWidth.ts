import { getModel } from '../model/getModel'
import { isEnabled } from '../model/settings'
import { createFrameRequest } from './createFrameRequest'
import { contentWidth } from './grid/box'
import { sticksOut } from './grid/sticksOut'
import { windowOf } from './grid/windowOf'
import type { ObserveContainerOptions } from './observeOptions'
import { hasLayout, observeWithoutLayout } from './observeWithoutLayout'
import { checkContainer } from './parts/warnings'
import { reportLayout } from './reportLayout'
import { claimRoom, containWidth } from './styles/constrainWidth'
import type { Rule } from './styles/createStyles'
import { forceStyles } from './styles/forceStyles'
import { freezeHeight } from './styles/freezeHeight'
import { warnOfUnservedTable } from './warnOfUnservedTable'

/** Why the container has styles of ours. */
type Reason = 'contain' | 'room' | 'freeze' | 'scroll'

/** A container whose width goes on changing with its own content is left after this many renders. */
const MAX_RENDERS = 4

/**
 * Tells a table how wide the element around it is, before each paint. It measures no column, so
 * each needs a `responsiveWidth` or a `size`, and it protects no cell: `observeContainer` does
 * both. Returns a function that stops observing.
 */
export function observeContainerWidth(
  table: object,
  container: HTMLElement,
  { flush = (change) => change() }: ObserveContainerOptions = {},
): () => void {
  const model = getModel(table)
  if (process.env.NODE_ENV !== 'production') checkContainer(model.table, container)
  if (!hasLayout(container)) return observeWithoutLayout(model, container)

  const view = windowOf(container)
  const stopped = new view.AbortController()
  const { signal } = stopped
  const undos: Partial<Record<Reason, () => void>> = {}
  let lastWidth = 0

  const observer = new view.ResizeObserver(() => queueMicrotask(() => update(freezeUntilNextFrame)))
  const requestFrame = createFrameRequest(view, signal, () => {
    setStyles('freeze')
    observer.observe(container)
    void update()
  })
  const isTooWide = (): boolean => container.scrollWidth > container.clientWidth

  /** Without a rule, it gives back what was set for that reason. */
  function setStyles(reason: Reason, rule?: Rule): void {
    undos[reason]?.()
    undos[reason] = rule && forceStyles(rule)
  }

  /**
   * Other columns give the table another height. Inside a ResizeObserver's callback, that would
   * raise the "ResizeObserver loop" error for whoever observes the container or a box around it.
   */
  function freezeUntilNextFrame(): void {
    observer.disconnect()
    setStyles('freeze', freezeHeight(container))
    requestFrame()
  }

  /** Fits until the width stays put, since a change of height can add or remove a scrollbar. */
  async function fitToWidth(beforeChange?: () => void): Promise<void> {
    const earlier: number[] = []
    while (earlier.length < MAX_RENDERS && !signal.aborted) {
      const width = contentWidth(container)
      if (!width || width === lastWidth) return
      // At 800 px a column returns and brings a scrollbar, and at 785 px both leave. 785 settles it.
      const target = earlier.includes(width) ? Math.min(width, lastWidth) : width
      earlier.push(lastWidth)
      lastWidth = width
      if (!model.update({ width: target })) return
      beforeChange?.()
      await flush(model.notify)
    }
  }

  async function update(beforeChange?: () => void): Promise<void> {
    if (signal.aborted) return
    if (!isEnabled(model.table) || model.getLayout().isPrinting) {
      giveBack()
      return reportLayout(model, container)
    }
    // Again if a framework has rewritten the whole `style` attribute.
    if (!container.style.contain || !undos.contain) setStyles('contain', containWidth(container))
    if (!container.clientWidth && isTooWide()) {
      // A parent that shrinks to its content, such as an inline block, gives a contained box no width.
      setStyles('room', claimRoom(container))
      // So does a closed side panel, where nothing helps.
      if (!container.clientWidth) setStyles('room')
    }
    await fitToWidth(beforeChange)
    if (signal.aborted) return

    const mustScroll = isTooWide() && sticksOut(container)
    if (mustScroll !== !!undos.scroll) {
      beforeChange?.()
      setStyles('scroll', mustScroll ? [[container], { 'overflow-x': 'auto' }] : undefined)
      container.toggleAttribute('data-scrollable', mustScroll)
    }
    reportLayout(model, container)
    if (process.env.NODE_ENV !== 'production') warnOfUnservedTable(model, container)
  }

  function giveBack(): void {
    for (const reason in undos) setStyles(reason as Reason)
    container.removeAttribute('data-scrollable')
  }

  function setPrinting(isPrinting: boolean): void {
    if (model.update({ isPrinting })) flush(model.notify)
    void update()
  }
  view.addEventListener('beforeprint', () => setPrinting(true), { signal })
  view.addEventListener('afterprint', () => setPrinting(false), { signal })

  // After a render, other rows may be too wide, and other options may have collapsed other columns.
  const detach = model.attach({ refit: requestFrame, remeasure: requestFrame })
  queueMicrotask(update)
  observer.observe(container)

  return () => {
    stopped.abort()
    detach()
    observer.disconnect()
    giveBack()
    delete container.dataset.collapse
  }
}
