import { vi } from 'vitest'
import { onCleanUp } from './lifecycle'

let loading

/** Bootstrap listens to the document from its import on, and test files share one page. */
async function importWithoutListeners() {
  const listen = vi.spyOn(document, 'addEventListener').mockImplementation(() => {})
  const bootstrap = await import('bootstrap')
  const listeners = [...listen.mock.calls]
  listen.mockRestore()
  return { bootstrap, listeners }
}

/** Bootstrap's script, which hears events until the test ends. */
export async function loadBootstrap() {
  const { bootstrap, listeners } = await (loading ??= importWithoutListeners())
  for (const listener of listeners) {
    document.addEventListener(...listener)
    onCleanUp(() => document.removeEventListener(...listener))
  }
  return bootstrap
}
