import { listen } from '../../watch/listen'

/** A tap's `click` comes frames after its `pointerup`: up to this much, where a double tap zooms. */
const TAP_MS = 350

/** Returns a function that tells whether a pointer is down anywhere in a page, or its click is to come. */
export function watchPress(page: Document, signal: AbortSignal, onEnd: () => void): () => boolean {
  let state: 'up' | 'down' | 'tapped' = 'up'
  /** A resting mouse sends `pointerover` when the layout moves, even while a finger is down. */
  let pressedId: number | undefined
  let timer: ReturnType<typeof setTimeout> | undefined

  function end(): void {
    state = 'up'
    onEnd()
  }

  // A context menu or a select's list may swallow `pointerup`, and the next `pointerover` then tells.
  listen<PointerEvent>(
    page,
    ['pointerdown', 'pointerup', 'pointercancel', 'pointerover', 'click'],
    signal,
    ({ type, buttons, pointerId, pointerType }) => {
      if (type === 'pointerdown') {
        clearTimeout(timer)
        state = 'down'
        pressedId = pointerId
      } else if (type === 'pointerup' && pointerType !== 'mouse') {
        state = 'tapped'
        timer = setTimeout(end, TAP_MS)
      } else if (type === 'click') {
        if (state === 'tapped') end()
      } else if (state === 'down' && pointerId === pressedId && !buttons) end()
    },
  )
  return () => state !== 'up'
}
