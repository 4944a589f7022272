import { commonOptions } from './commonOptions.js'
import { describeSelection } from './describeSelection.js'
import { viteConfig } from './viteConfig.js'

/** Real key presses, which each browser's driver makes its own way. */
async function press({ page }, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

/** A real mouse: `move` takes a point in the top window, and `down` and `up` take nothing. */
const mouse = ({ page }, action, ...point) => page.mouse[action](...point)

/** A real touch at a point in the top window. The other browsers' drivers have only the mouse. */
async function tap({ page }, x, y) {
  const session = await page.context?.().newCDPSession(page)
  if (!session) {
    await page.mouse.move(x, y)
    await page.mouse.down()
    return page.mouse.up()
  }
  await session.send('Input.dispatchTouchEvent', { type: 'touchStart', touchPoints: [{ x, y }] })
  await session.send('Input.dispatchTouchEvent', { type: 'touchEnd', touchPoints: [] })
  await session.detach()
}

/** The browser tests, for one version of TanStack Table in one browser. */
export function browserProject(version, browser, options) {
  const common = commonOptions('browser', version)
  return {
    ...viteConfig(version, browser),
    test: {
      ...common,
      name: `${browser}-${version}`,
      setupFiles: ['harness/preparePage.ts', ...common.setupFiles, 'harness/selectTests.ts'],
      provide: { testSelection: describeSelection(version) },
      // Focus and the keyboard belong to one page at a time.
      fileParallelism: false,
      browser: {
        enabled: true,
        screenshotFailures: false,
        viewport: { width: 1400, height: 700 },
        commands: { press, mouse, tap },
        instances: [{ browser }],
        ...options,
      },
    },
  }
}
