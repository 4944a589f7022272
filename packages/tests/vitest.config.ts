import { playwright } from '@vitest/browser-playwright'
import { defineConfig } from 'vitest/config'
import { chromiumLaunchOptions } from '../../scripts/chromium.js'
import { viteConfig } from './harness/viteConfig.js'

// Every test runs on both major versions of TanStack Table.
export default defineConfig({
  test: {
    reporters: 'dot',
    testTimeout: 60_000,
    projects: ['v8', 'v9'].flatMap((version) => [
      {
        ...viteConfig(version),
        test: {
          name: `node-${version}`,
          include: ['core/*.test.*'],
          // That file sets up both versions itself.
          exclude: version === 'v9' ? ['core/versions.test.ts'] : [],
          setupFiles: 'harness/failOnConsole.ts',
          testTimeout: 60_000,
          isolate: false,
        },
      },
      {
        ...viteConfig(version),
        test: {
          name: `jsdom-${version}`,
          include: ['behaviour/*.test.*'],
          setupFiles: 'harness/failOnConsole.ts',
          testTimeout: 60_000,
          environment: 'jsdom',
          isolate: false,
        },
      },
      {
        ...viteConfig(version),
        test: {
          name: `chromium-${version}`,
          include: ['browser/*.test.*'],
          setupFiles: 'harness/failOnConsole.ts',
          testTimeout: 60_000,
          // Focus and the keyboard belong to one page at a time.
          fileParallelism: false,
          browser: {
            enabled: true,
            headless: true,
            screenshotFailures: false,
            viewport: { width: 1500, height: 800 },
            provider: playwright({
              // Playwright hides scrollbars, and some tests are about the room they take.
              launchOptions: {
                ...chromiumLaunchOptions(),
                ignoreDefaultArgs: ['--hide-scrollbars'],
              },
            }),
            instances: [{ browser: 'chromium' }],
          },
        },
      },
    ]),
  },
})
