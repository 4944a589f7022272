import { mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { chromium, type Browser } from 'playwright'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { chromiumLaunchOptions } from '../../../scripts/chromium.js'
import { pack } from '../pack'
import { ROOT, run } from '../run'
import { APPS, nameApp, type App, type Framework } from './apps'
import { checkTypes } from './checkTypes'
import { createApp } from './createApp'
import { listInstalled } from './listInstalled'

const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'responsive-collapse-')))
const tarballs = { core: '', react: '', vue: '' }
let browser: Browser
let hasFailed = false

beforeAll(async () => {
  for (const name of ['core', 'react', 'vue'] as const) {
    tarballs[name] = await pack(`packages/${name}`, temporary)
  }
  browser = await chromium.launch(chromiumLaunchOptions())
  if (await run(ROOT, 'git', 'status', '--porcelain')) {
    process.stdout.write(
      'The apps from git get the last commit, without your uncommitted changes.\n',
    )
  }
})

afterAll(async () => {
  await browser.close()
  if (hasFailed) process.stdout.write(`The apps are left in ${temporary}\n`)
  else rmSync(temporary, { recursive: true })
})

const build = (folder: string, ...args: string[]) =>
  run(folder, 'vite', 'build', '--config', join(import.meta.dirname, 'vite.config.ts'), ...args)

function expectOnlyWhatItAskedFor(installed: string[], { major, frameworks, source }: App) {
  const find = (start: string) => installed.filter((name) => name.startsWith(start))
  const cores = find('@tanstack/table-core@')
  expect(cores).toEqual([expect.stringContaining(`@${major}.`)])
  expect(find('@responsive-collapse/')).toHaveLength(source === 'git' ? 0 : frameworks.length + 1)
  for (const host of ['material-react-table', 'mantine-react-table', '@nuxt/ui']) {
    expect(find(`${host}@`)).toEqual([])
  }
  for (const name of ['react', 'vue'] as const) {
    expect(find(`${name}@`)).toHaveLength(frameworks.includes(name) ? 1 : 0)
  }
}

async function expectTypes(folder: string, { major }: App, framework: Framework) {
  const settings = [
    // v9 is only ESM, which TypeScript lets CommonJS require from `node20` on.
    ['commonjs', major === 9 ? 'node20' : 'node16', 'node16', 'd.cts'],
    ['module', 'node16', 'node16', 'd.ts'],
    ['module', 'esnext', 'bundler', 'd.ts'],
  ] as const
  const [own, other] = major === 9 ? ['v9', 'index'] : ['index', 'v9']
  for (const [type, module, resolution, extension] of settings) {
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ type }))
    const files = await checkTypes(folder, module, resolution)
    const declarations = (ending: string) =>
      new RegExp(`responsive-collapse/(dist/)?(core|${framework})/(dist/)?${ending}`)
    expect(files).toMatch(declarations(`${own}.${extension}`))
    expect(files).not.toMatch(declarations(other))
  }
}

async function expectCollapsedInNode(folder: string) {
  await build(folder, '--ssr', 'server.ts')
  for (const file of ['server.mjs', 'server.cjs']) {
    const html = await run(folder, 'node', join('dist-server', file))
    expect(html).toContain('<output>Email</output>')
    expect(html.match(/<th[ >]/g)).toHaveLength(3)
    expect(html).toMatch(/<dd.*&lt;the\.first/)
    expect(html).not.toContain('the.second')
  }
}

async function expectCollapsedInBrowser(folder: string, search: string) {
  const page = await browser.newPage({ viewport: { width: 1000, height: 600 } })
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  await page.route('**/*', (route) =>
    route.fulfill({ path: join(folder, 'dist', new URL(route.request().url()).pathname) }),
  )
  const expectText = (selector: string) =>
    expect.poll(() => page.locator(selector).allTextContents(), { timeout: 30_000 })

  await page.goto(`http://localhost/index.html${search}`)
  await expectText('th').toEqual(['Name', 'Role', 'Email'])
  await page.setViewportSize({ width: 320, height: 600 })
  await expectText('th').toEqual(['Details', 'Name', 'Role'])
  await page.getByRole('button', { name: 'More on Person 2' }).click()
  await expectText('dd').toEqual([
    expect.stringContaining('<the.first'),
    expect.stringContaining('<the.second'),
  ])
  expect(await page.evaluate(() => document.styleSheets[0]?.cssRules.length)).toBeGreaterThan(0)
  expect(errors).toEqual([])
  await page.close()
}

for (const app of APPS) {
  test(nameApp(app), async ({ onTestFailed }) => {
    onTestFailed(() => void (hasFailed = true))
    const folder = mkdtempSync(join(temporary, `${nameApp(app).replace(/\W+/g, '-')}-`))
    await createApp(folder, app, tarballs)

    const installed = listInstalled(folder)
    const peers = installed.filter((name) => /^(react|vue|@tanstack\/.*table.*)@/.test(name))
    process.stdout.write(`Installed ${peers.join(', ')}\n`)
    expectOnlyWhatItAskedFor(installed, app)

    for (const framework of app.frameworks) {
      await expectCollapsedInNode(join(folder, framework))
      await build(join(folder, framework))
      await expectCollapsedInBrowser(join(folder, framework), '')
      await expectCollapsedInBrowser(join(folder, framework), '?width-only')
      await expectTypes(join(folder, framework), app, framework)
    }
  })
}
