import { contentWidth } from '../grid/box'

export interface SizeWatcher {
  /** The container's width, or 0 if it is not shown. */
  readWidth: () => number
  /** Watches these boxes and the container, from scratch. Not safe inside an observer's callback. */
  watch: (boxes: HTMLElement[]) => void
  /** Whether it watches just these boxes and the container. */
  isWatching: (boxes: HTMLElement[]) => boolean
  /** Stops watching all but the container, which the page holds still. */
  pause: () => void
  stop: () => void
}

/** A mock need not give all that a browser does. */
const readEntryWidth = (entry: Partial<ResizeObserverEntry>): number | undefined =>
  entry.contentRect?.width ?? (entry.contentBoxSize ?? entry.borderBoxSize)?.[0]?.inlineSize

/** Reports changes in the size of a container, and of boxes in it. */
export function watchSize(container: HTMLElement, onResize: () => void): SizeWatcher {
  /** `undefined` while not even the container is watched. */
  let watched: HTMLElement[] | undefined
  let reportedWidth = 0

  const observer = new ResizeObserver((entries = []) => {
    const entry = entries.find(({ target }) => !watched?.includes(target as HTMLElement))
    reportedWidth = (entry && readEntryWidth(entry)) ?? reportedWidth
    onResize()
  })

  function stop(): void {
    observer.disconnect()
    watched = undefined
  }

  return {
    // Tests that mock ResizeObserver have no layout, so there the entry is all there is.
    readWidth: () =>
      container.offsetHeight || container.offsetWidth ? contentWidth(container) : reportedWidth,

    watch(boxes) {
      stop()
      watched = boxes
      for (const box of [container, ...boxes]) observer.observe(box)
    },

    isWatching: (boxes) =>
      watched?.length === boxes.length && boxes.every((box, i) => box === watched![i]),

    pause() {
      for (const box of watched ?? []) observer.unobserve(box)
      watched &&= []
    },

    stop,
  }
}
