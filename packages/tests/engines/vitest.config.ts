import { preview } from '@vitest/browser-preview'
import { defineConfig } from 'vitest/config'
import { browserProject } from '../harness/browserProject.js'
import { openFirefox } from './firefox.js'
import { openWebKit } from './webkit.js'

/** Vitest's provider for a browser that it does not drive, with that browser opened by `open`. */
function provider(open) {
  const base = preview()
  return {
    ...base,
    providerFactory(project) {
      let browser
      return Object.assign(base.providerFactory(project), {
        openPage: async (_, url) => void (browser = await open(url)),
        getCommandsContext: () => ({
          page: { keyboard: { press: (key) => browser.press(key) }, mouse: browser?.mouse },
        }),
        close: () => browser?.close(),
      })
    },
  }
}

// The same browser tests as in Chromium.
export default defineConfig({
  root: new URL('..', import.meta.url).pathname,
  test: {
    reporters: 'dot',
    projects: Object.entries({ firefox: openFirefox, webkit: openWebKit }).map(([browser, open]) =>
      browserProject('v8', browser, { provider: provider(open), headless: false, ui: false }),
    ),
  },
})
