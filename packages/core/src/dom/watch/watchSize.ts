import { isSameList } from '../../model/isSameList'
import { windowOf } from '../grid/windowOf'

export interface SizeWatcher {
  /** Watches these boxes and the container, from scratch. Not safe inside an observer's callback. */
  watch: (boxes: HTMLElement[]) => void
  /** Whether it watches just these boxes and the container. */
  isWatching: (boxes: HTMLElement[]) => boolean
  /** Stops watching all but the container, whose height is frozen. */
  pause: () => void
  stop: () => void
}

/** Reports changes in the size of a container, and of boxes in it. */
export function watchSize(container: HTMLElement, onResize: () => void): SizeWatcher {
  /** `undefined` while not even the container is watched. */
  let watched: HTMLElement[] | undefined
  const observer = new (windowOf(container).ResizeObserver)(onResize)

  function stop(): void {
    observer.disconnect()
    watched = undefined
  }

  return {
    watch(boxes) {
      stop()
      watched = boxes
      for (const box of [container, ...boxes]) observer.observe(box)
    },

    isWatching: (boxes) => isSameList(boxes, watched),

    pause() {
      for (const box of watched ?? []) observer.unobserve(box)
      watched &&= []
    },

    stop,
  }
}
