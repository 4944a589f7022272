import { defineConfig } from '@playwright/test'
import { chromiumLaunchOptions } from '../scripts/chromium.js'

const port = Number(process.env.TEST_PORT || 5401)
/** A page is gone before most of what V8 optimises for it can pay off. */
const SHORT_LIVED_PAGES =
  '--js-flags=--max-opt=2 --invocation-count-for-maglev=3000 --single-threaded-gc'

// The hosts are one project, since each project would start its own workers and browsers.
export default defineConfig({
  forbidOnly: true,
  fullyParallel: true,
  workers: Number(process.env.TEST_WORKERS || 2),
  reporter: 'dot',
  outputDir: `test-results/${port}`,
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    launchOptions: chromiumLaunchOptions(SHORT_LIVED_PAGES),
    viewport: { width: 1280, height: 900 },
    // A new window for each test costs as much as a short test.
    reuseContext: true,
    // Otherwise Vite compresses megabytes of development code for each page.
    extraHTTPHeaders: { 'Accept-Encoding': 'identity' },
  },
  webServer: { command: `vite preview --host 127.0.0.1 --port ${port} --strictPort`, port },
})
