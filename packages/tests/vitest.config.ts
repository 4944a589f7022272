import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { chromiumLaunchOptions } from '../../scripts/chromium.js'
import { browserProject, commonOptions } from './harness/browserProject.js'
import { viteConfig } from './harness/viteConfig.js'

const project = (version, environment, test) => ({
  ...viteConfig(version, environment),
  test: {
    ...commonOptions,
    name: `${environment}-${version}`,
    environment,
    isolate: false,
    // By default one core stays idle, which is half of a small machine.
    maxWorkers: '100%',
    ...test,
  },
})

const launchOptions = {
  // Every step of a test waits for frames, which otherwise come 60 times a second.
  ...chromiumLaunchOptions(['--disable-frame-rate-limit']),
  // Playwright hides scrollbars, and some tests are about the room they take.
  ignoreDefaultArgs: ['--hide-scrollbars'],
}

// Every test runs on both major versions of TanStack Table.
export default defineConfig({
  test: {
    reporters: 'dot',
    projects: ['v8', 'v9'].flatMap((version) => [
      project(version, 'node', {
        include: ['core/*.test.*'],
        // That file sets up both versions itself.
        exclude: version === 'v9' ? ['core/versions.test.ts'] : [],
      }),
      project(version, 'jsdom', { include: ['behaviour/*.test.*'] }),
      browserProject(version, 'chromium', {
        headless: true,
        provider: playwright({ launchOptions }),
      }),
    ]),
  },
})
