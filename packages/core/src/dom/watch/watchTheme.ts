import { windowOf } from '../grid/windowOf'
import { createMutationObserver, listen } from './listen'

/** Reports changes of theme, density and language, which leave no trace in the table itself. */
export function watchTheme(
  { documentElement, body }: Document,
  signal: AbortSignal,
  onChange: () => void,
): void {
  const observer = createMutationObserver(body, signal, onChange)
  for (const root of [documentElement, body]) observer.observe(root, { attributes: true })
  listen(windowOf(body).matchMedia('(prefers-color-scheme:dark)'), ['change'], signal, onChange)
}
