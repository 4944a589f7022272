import { fileURLToPath } from 'node:url'
import puppeteer from 'puppeteer-core'
import { browserEnvironment } from '../../../scripts/browserEnvironment.js'
import { provideProgram } from './provideProgram.js'

export async function openFirefox(url) {
  const executablePath =
    process.env.FIREFOX_PATH ?? provideProgram(['firefox', 'firefox-esr'], 'firefox-esr')
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    env: browserEnvironment(),
    defaultViewport: { width: 1500, height: 800 },
    extraPrefsFirefox: {
      // Some tests are about the room that scrollbars take.
      'widget.gtk.overlay-scrollbars.enabled': false,
      // The fonts are there, and a page's process may otherwise read only the system's.
      'security.sandbox.content.read_path_whitelist': fileURLToPath(
        new URL('../../../node_modules/', import.meta.url),
      ),
    },
  })
  // In the first tab, focus stays in the address bar.
  const page = await browser.newPage()
  await page.goto(url)
  await page.bringToFront()
  return {
    press: (key) => page.keyboard.press(key),
    mouse: page.mouse,
    close: () => browser.close(),
  }
}
