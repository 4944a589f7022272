/** Gives a function that has `callback` run at the start of the next frame, once however often it is called. */
export function createFrameRequest(
  view: Window,
  signal: AbortSignal,
  callback: () => void,
): () => void {
  let id = 0
  signal.addEventListener('abort', () => view.cancelAnimationFrame(id))
  return () => {
    id ||= view.requestAnimationFrame(() => {
      id = 0
      callback()
    })
  }
}
