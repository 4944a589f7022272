import { existsSync, readdirSync } from 'node:fs'
import { defineConfig } from '@playwright/test'
import { chromiumLaunchOptions } from '../scripts/chromium.js'

const port = Number(process.env.TEST_PORT || 5401)
const hosts = readdirSync('.').filter((name) => existsSync(`${name}/package.json`))

export default defineConfig({
  forbidOnly: true,
  fullyParallel: true,
  workers: Number(process.env.TEST_WORKERS || 2),
  reporter: 'dot',
  outputDir: `test-results/${port}`,
  use: {
    launchOptions: chromiumLaunchOptions(),
    viewport: { width: 1280, height: 900 },
    // A new window for each test costs as much as a short test.
    reuseContext: true,
  },
  projects: hosts.map((name) => ({
    name,
    testDir: name,
    use: { baseURL: `http://127.0.0.1:${port}/${name}/` },
  })),
  webServer: { command: `vite preview --host 127.0.0.1 --port ${port} --strictPort`, port },
})
