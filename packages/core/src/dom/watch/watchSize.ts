import { contentWidth } from '../measure/box'
import { holdHeight } from '../page/holdStill'
import { findGrid } from '../markers'
import type { Undo } from '../page/override'

export interface SizeWatcher {
  readWidth: () => number
  /** Call before touching the table, with `true` if the change is to stay. */
  hold: (isLasting?: boolean) => void
  /** Call when done. A lasting change reaches the page at once only if `canMovePage`. */
  release: (canMovePage?: boolean) => void
  stop: Undo
}

/**
 * Reports changes in the size of a container and its table, and makes it safe to answer them.
 *
 * Inside any ResizeObserver's callback, resizing an observed box or its ancestors raises an error
 * on the window. So the container keeps its height until the next animation frame, where
 * `onResize(true)` is called and the page may move.
 */
export function watchSize(
  container: HTMLElement,
  onResize: (canMovePage?: boolean) => void,
): SizeWatcher {
  const view = container.ownerDocument.defaultView ?? window
  let grid: HTMLElement | null = null
  let reportedWidth = 0
  let isAnswering = false
  let isPaused = false
  let isChanged = false
  let frameRequest = 0
  let releaseHeight: Undo | undefined

  const observer = new ResizeObserver((entries) => {
    for (const { target, contentRect } of entries) {
      if (target !== grid) reportedWidth = contentRect.width
    }
    isAnswering = true
    onResize()
  })
  observer.observe(container)

  function letGo(): void {
    releaseHeight?.()
    releaseHeight = undefined
    isChanged = false
  }

  return {
    // Tests that mock ResizeObserver have no layout, so there the entry is all there is.
    readWidth: () =>
      container.offsetHeight || container.offsetWidth ? contentWidth(container) : reportedWidth,

    hold(isLasting) {
      releaseHeight ??= holdHeight(container)
      if (!isLasting) return
      isChanged = isPaused = true
      if (isAnswering) observer.disconnect()
      else if (grid) observer.unobserve(grid)
    },

    release(canMovePage) {
      isAnswering = false
      if (canMovePage || !isChanged) letGo()
      if (canMovePage && isPaused) {
        isPaused = false
        observer.disconnect()
        observer.observe(container)
        if ((grid = findGrid(container))) observer.observe(grid)
      } else if (isPaused || grid !== findGrid(container)) {
        isPaused = true
        frameRequest ||= view.requestAnimationFrame(() => {
          frameRequest = 0
          letGo()
          onResize(true)
        })
      }
    },

    stop() {
      observer.disconnect()
      view.cancelAnimationFrame(frameRequest)
      letGo()
    },
  }
}
