import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { chromiumLaunchOptions } from '../../scripts/chromium.js'
import { browserProject } from './harness/browserProject.js'
import { commonOptions, VERSIONS } from './harness/commonOptions.js'
import { viteConfig } from './harness/viteConfig.js'

const project = (version, environment, folder) => ({
  ...viteConfig(version, environment),
  test: {
    ...commonOptions(folder, version),
    name: `${environment}-${version}`,
    environment,
    // By default one core stays idle, which is half of a small machine.
    maxWorkers: '100%',
    // The browser tests wait for frames, so they go first, while other packages' tests can use that time.
    sequence: { groupOrder: 1 },
  },
})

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
      project(version, 'node', 'core'),
      project(version, 'jsdom', 'behaviour'),
      browserProject(version, 'chromium', {
        headless: true,
        provider: playwright({ launchOptions }),
      }),
    ]),
  },
})
