import { defineConfig } from '@playwright/test'
import { chromiumLaunchOptions } from '../../scripts/chromium.js'

const port = process.env.TEST_PORT || '5274'
const baseURL = `http://127.0.0.1:${port}`

export default defineConfig({
  testDir: 'tests',
  forbidOnly: true,
  fullyParallel: true,
  workers: 2,
  reporter: 'dot',
  // A new window for each test costs as much as a short test.
  use: { baseURL, launchOptions: chromiumLaunchOptions(), reuseContext: true },
  // Waiting for the page, and not just the port, lets the first request fill the database.
  webServer: {
    command: 'next start --hostname 127.0.0.1',
    url: baseURL,
    timeout: 120_000,
    env: { PORT: port, DATABASE_URL: '' },
  },
})
