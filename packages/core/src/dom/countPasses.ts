/** An app that answers each pass with another change waits for the next frame after this many. */
const MAX_PASSES_PER_FRAME = 20

export interface PassCount {
  /** Counts a pass, and tells whether this frame still has room for it. */
  add: () => boolean
  reset: () => void
}

export function countPasses(document: Document): PassCount {
  let count = 0
  let frameTime: unknown
  return {
    add() {
      // This clock stands still until the browser has had a turn.
      const time = document.timeline?.currentTime
      if (time !== frameTime) count = 0
      frameTime = time
      return ++count <= MAX_PASSES_PER_FRAME
    },
    reset: () => (count = 0),
  }
}
