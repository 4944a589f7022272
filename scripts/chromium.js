import { spawnSync } from 'node:child_process'
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'
import { browserEnvironment } from './browserEnvironment.js'
import { findProgram, installFromDebian, succeeds } from './programs.js'

/** The same engine with no windows or tabs around it, which takes less time. */
const HEADLESS_SHELL = 'chromium-headless-shell'
const COMMANDS = [
  HEADLESS_SHELL,
  'chromium',
  'chromium-browser',
  'google-chrome',
  'google-chrome-stable',
  'chrome',
]
const APPLICATIONS = [
  '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
  '/Applications/Chromium.app/Contents/MacOS/Chromium',
  'C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe',
]
/** The last release that runs on Node 20. It holds a Linux x64 build of Chromium. */
const NPM_CHROMIUM = '@sparticuz/chromium@143.0.4'
const CACHE = fileURLToPath(new URL('../.cache/chromium', import.meta.url))

const starts = (path) =>
  existsSync(path) && (process.platform === 'win32' || spawnSync(path, ['--version']).status === 0)

const findInstalled = () => findProgram(COMMANDS, starts) ?? APPLICATIONS.find(starts)

function installWithApt() {
  installFromDebian([HEADLESS_SHELL])
  return findInstalled()
}

function installFromNpm() {
  if (process.platform !== 'linux' || process.arch !== 'x64') return
  const path = join(CACHE, 'chromium')
  if (!starts(path) && succeeds('npm', 'install', '--prefix', CACHE, NPM_CHROMIUM)) {
    // The package unpacks its browser into the temporary folder.
    spawnSync(process.execPath, ['-e', "require('@sparticuz/chromium').executablePath()"], {
      cwd: CACHE,
      stdio: 'inherit',
      env: { ...process.env, TMPDIR: CACHE },
    })
  }
  return [path].find(starts)
}

/** The path of a Chrome or Chromium: from CHROME_PATH, the PATH, Debian or npm, in that order. */
export function provideChromium() {
  const setting = process.env.CHROME_PATH
  if (setting && !starts(setting)) {
    throw new Error(`CHROME_PATH is "${setting}", but no browser starts from there.`)
  }
  const path = setting || findInstalled() || installWithApt() || installFromNpm()
  if (path) return path
  throw new Error(
    'The browser tests need Chrome or Chromium, and none could be found or installed. ' +
      'Install one (on Debian: apt-get install chromium), or set CHROME_PATH to its executable.',
  )
}

const DISABLED_FEATURES = [
  // Every window would load its address bar's popups, which costs as much as a short test.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // This list replaces Playwright's own, so it repeats what affects input or uses the network.
  'PaintHolding',
  'HttpsUpgrades',
  'HttpsFirstBalancedModeAutoEnable',
  'AimEnabled',
  'LensOverlay',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'PreconnectToSearch',
]

/** Playwright's launch options for that browser, with any further flags. */
export const chromiumLaunchOptions = (...flags) => ({
  executablePath: provideChromium(),
  env: browserEnvironment(),
  args: [
    '--disable-background-networking',
    '--disable-component-update',
    '--disable-quic',
    `--disable-features=${DISABLED_FEATURES.join()}`,
    ...flags,
  ],
})
