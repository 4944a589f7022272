import { commonOptions } from './commonOptions.js'
import { describeSelection } from './describeSelection.js'
import { viteConfig } from './viteConfig.js'

/** Real key presses, which each browser's driver makes its own way. */
async function press({ page }, ...keys) {
  for (const key of keys) await page.keyboard.press(key)
}

/** A real mouse: `move` takes a point in the top window, and `down` and `up` take nothing. */
const mouse = ({ page }, action, ...point) => page.mouse[action](...point)

const sessions = new WeakMap()

async function getSession(page) {
  if (!sessions.has(page)) sessions.set(page, await page.context().newCDPSession(page))
  return sessions.get(page)
}

/** A real finger, which `down` and `move` give a point. The other browsers' drivers have only the mouse. */
async function touch({ page }, action, x, y) {
  if (!page.context) {
    if (action !== 'up') await page.mouse.move(x, y)
    return action !== 'move' && page.mouse[action]()
  }
  const session = await getSession(page)
  await session.send('Input.dispatchTouchEvent', {
    type: { down: 'touchStart', move: 'touchMove', up: 'touchEnd' }[action],
    touchPoints: action === 'up' ? [] : [{ x, y }],
  })
}

async function tap(context, x, y) {
  await touch(context, 'down', x, y)
  await touch(context, 'up')
}

/** How many times the page has been laid out so far. Only Chromium tells. */
async function countLayouts({ page }) {
  if (!page.context) return null
  const session = await getSession(page)
  await session.send('Performance.enable')
  const { metrics } = await session.send('Performance.getMetrics')
  return metrics.find(({ name }) => name === 'LayoutCount').value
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
        commands: { press, mouse, tap, touch, countLayouts },
        instances: [{ browser }],
        ...options,
      },
    },
  }
}
