import { spawn } from 'node:child_process'
import { Builder, Key } from 'selenium-webdriver'
import { waitForServer } from 'selenium-webdriver/http/util.js'
import { findFreePort } from 'selenium-webdriver/net/portprober.js'
import { browserEnvironment } from '../../../scripts/browserEnvironment.js'
import { provideProgram } from './provideProgram.js'

const KEYS = {
  Tab: Key.TAB,
  Enter: Key.RETURN,
  End: Key.END,
  Backspace: Key.BACK_SPACE,
  Escape: Key.ESCAPE,
  Home: Key.HOME,
}

export async function openWebKit(url) {
  const xvfb = provideProgram(['xvfb-run'], 'xvfb xauth')
  const webDriver = provideProgram(['WebKitWebDriver'], 'webkit2gtk-driver')
  const port = await findFreePort('127.0.0.1')
  // In a process group of its own, so that the display and the browser end with it.
  const server = spawn(xvfb, ['-a', '-s', '-screen 0 1600x1000x24', webDriver, `--port=${port}`], {
    detached: true,
    env: browserEnvironment(),
    stdio: 'ignore',
  })
  const stop = () => process.kill(-server.pid)
  process.once('exit', stop)

  const address = `http://127.0.0.1:${port}`
  await waitForServer(address, 60_000)
  const driver = await new Builder()
    .usingServer(address)
    .withCapabilities({ browserName: 'MiniBrowser' })
    .build()
  await driver.manage().window().setRect({ width: 1500, height: 900 })
  await driver.get(url)
  return {
    press: (key) =>
      driver
        .actions()
        .sendKeys(KEYS[key] ?? key)
        .perform(),
    mouse: {
      move: (x, y) => driver.actions().move({ x, y, duration: 0 }).perform(),
      down: () => driver.actions().press().perform(),
      up: () => driver.actions().release().perform(),
    },
    async close() {
      await driver.quit()
      process.off('exit', stop)
      stop()
    },
  }
}
