import { defineConfig } from '@playwright/test'
import { chromiumLaunchOptions } from '../scripts/chromium.js'

const port = Number(process.env.TEST_PORT || 5273)

export default defineConfig({
  testDir: 'tests',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  reporter: [['dot'], ['./tests/selectionReporter.ts']],
  use: {
    baseURL: `http://127.0.0.1:${port}`,
    launchOptions: chromiumLaunchOptions(),
    // A new window for each test costs as much as a short test.
    reuseContext: true,
  },
  webServer: { command: 'tsx server/main.ts', port, env: { PORT: String(port), DATABASE_URL: '' } },
})
