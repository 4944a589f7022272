import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { chromiumLaunchOptions } from '../../scripts/chromium.js'
import { readSelection } from '../../scripts/testSelection.js'
import { browserProject } from './harness/browserProject.js'
import { commonOptions, VERSIONS } from './harness/commonOptions.js'
import { viteConfig } from './harness/viteConfig.js'

const project = (version, environment, folder) => ({
  ...viteConfig(version, environment),
  test: {
    ...commonOptions(folder, version),
    name: `${environment}-${version}`,
    environment,
    // Each worker loads jsdom and the frameworks. One runs while the browsers wait for frames.
    fileParallelism: false,
  },
})

/** These take longer to load than to run, so the covering selection has all their tests. */
const withoutBrowser = (version) =>
  readSelection() === 'rest'
    ? []
    : [project(version, 'node', 'core'), project(version, 'jsdom', 'behaviour')]

const launchOptions = {
  ...chromiumLaunchOptions(),
  // Playwright hides scrollbars, and some tests are about the room they take.
  ignoreDefaultArgs: ['--hide-scrollbars'],
}

// Every test runs on both major versions of TanStack Table.
export default defineConfig({
  test: {
    reporters: 'dot',
    projects: VERSIONS.flatMap((version) => [
      ...withoutBrowser(version),
      browserProject(version, 'chromium', {
        headless: true,
        provider: playwright({ launchOptions }),
      }),
    ]),
  },
})
