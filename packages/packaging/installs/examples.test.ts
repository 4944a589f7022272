// Follows an example's source page as a user would, with nothing but what that page shows.
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { dirname, join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { chromium, type Browser } from 'playwright'
import { afterAll, beforeAll, expect, test } from 'vitest'
import { chromiumLaunchOptions } from '../../../scripts/chromium.js'
import { ROOT, run } from '../run'

const folder = realpathSync(mkdtempSync(join(tmpdir(), 'responsive-collapse-example-')))
const INSTALL_LINE = /^npm install git\+file:\S+/m
let browser: Browser

const shell = (command: string) => run(folder, 'sh', '-c', command)

// An install from git builds the library, so the three examples share one.
beforeAll(async () => {
  browser = await chromium.launch(chromiumLaunchOptions())
  const [line] = INSTALL_LINE.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'))!
  const commit = (await run(ROOT, 'git', 'rev-parse', 'HEAD')).trim()
  await shell('npm init --yes')
  await shell(line.replace(/file:.*/, `'${pathToFileURL(ROOT).href}#${commit}'`))
}, 900_000)

afterAll(async () => {
  await browser.close()
  rmSync(folder, { recursive: true })
})

/** Each block of code on an example's source page, by its caption. */
async function readSourcePage(example: string): Promise<Record<string, string>> {
  const script = `import { createManual } from './server/createManual.ts'
    console.log(await (await createManual('.').request('/source/examples/${example}')).text())`
  const node = ['--import', 'tsx', '--input-type=module', '--eval', script]
  const page = await browser.newPage()
  await page.setContent(await run(join(ROOT, 'examples'), 'node', ...node))
  const captions = await page.locator('figcaption > span').allTextContents()
  const blocks = await page.locator('figure code').allTextContents()
  await page.close()
  return Object.fromEntries(captions.map((caption, index) => [caption, blocks[index]!]))
}

async function expectCountries(example: string) {
  const page = await browser.newPage({ viewport: { width: 375, height: 700 } })
  const errors: Error[] = []
  page.on('pageerror', (error) => errors.push(error))
  await page.route('**/*', (route) =>
    route.fulfill({ path: join(folder, 'examples/dist', new URL(route.request().url()).pathname) }),
  )
  await page.goto(`http://localhost/${example}/index.html`)
  await page.getByRole('button', { name: 'Details for Albania' }).click()
  expect(await page.locator('[data-details-cell=currencies]').textContent()).toBe('Albanian lek')
  expect(errors).toEqual([])
  await page.close()
}

test.for(['vanilla-countries', 'react-countries', 'vue-countries'])(
  '%s builds from its source page, after the install in the README',
  async (example, { onTestFinished }) => {
    const { sh: commands, ...files } = await readSourcePage(example)
    for (const [path, code] of Object.entries(files)) {
      expect(code, path).not.toContain('@responsive-collapse/')
      mkdirSync(dirname(join(folder, path)), { recursive: true })
      writeFileSync(join(folder, path), code)
    }
    // The next example must not get by on what this one left.
    onTestFinished(async () => {
      rmSync(join(folder, 'examples'), { recursive: true })
      const { dependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
      const others = Object.keys(dependencies).filter((name) => name !== 'responsive-collapse')
      await run(folder, 'npm', 'uninstall', ...others)
    })

    expect(commands).toMatch(INSTALL_LINE)
    for (const command of commands!.split('\n').filter((line) => !INSTALL_LINE.test(line))) {
      await shell(command === 'npx vite' ? 'npx vite build' : command)
    }
    await expectCountries(example)
  },
)
