import { windowOf } from '../grid/windowOf'
import type { Change } from './change'

/** Reports changes of theme, density and language, which leave no trace in the table itself. */
export function watchTheme(
  { documentElement, body }: Document,
  signal: AbortSignal,
  onChange: (change: Change) => void,
): void {
  const onTheme = (): void => onChange('theme')
  const view = windowOf(documentElement)
  const observer = new view.MutationObserver(onTheme)
  for (const root of [documentElement, body]) observer.observe(root, { attributes: true })
  signal.addEventListener('abort', () => observer.disconnect())
  const scheme = view.matchMedia('(prefers-color-scheme:dark)')
  scheme.addEventListener('change', onTheme, { signal })
}
