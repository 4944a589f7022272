// Apps' own unit tests, in the runners and the DOMs that they use.
import { cpSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { joinPackages } from '../../../scripts/joinPackages.js'
import { pack } from '../pack'
import { run } from '../run'

const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'responsive-collapse-')))
const PEERS = ['react', 'react-dom', 'vue', '@tanstack/react-table@8', '@tanstack/vue-table@8']
const tarballs: string[] = []

beforeAll(async () => {
  joinPackages()
  for (const folder of ['packages/core', 'packages/react', 'packages/vue', '.'])
    tarballs.push(await pack(folder, temporary))
})
afterAll(() => rmSync(temporary, { recursive: true }))

async function install(name: string, ...tools: string[]): Promise<string> {
  const folder = join(temporary, `${name}-app`)
  cpSync(join(import.meta.dirname, '../apps', name), folder, { recursive: true })
  // Later versions, which Vue Testing Library would pull in, need Node 22.
  const overrides = { 'js-beautify': '1.15.4' }
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, overrides }))
  await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...PEERS, ...tools, ...tarballs)
  return folder
}

describe("the manual's recipe passes under Vitest", () => {
  let folder: string
  beforeAll(async () => {
    const libraries = ['react@16', 'vue@8', 'dom@10'].map((name) => `@testing-library/${name}`)
    const doms = ['jsdom@29', 'global-jsdom@29', 'happy-dom@21']
    folder = await install('vitest', 'vitest@4', ...libraries, ...doms)
  })

  test.each([
    ['jsdom', { environment: 'jsdom' }],
    ['happy-dom', { environment: 'happy-dom' }],
    ['global-jsdom', { setupFiles: ['global-jsdom/register'] }],
  ])('with %s', async (_, options) => {
    const config = `export default ${JSON.stringify({ test: options })}`
    writeFileSync(join(folder, 'vitest.config.mjs'), config)
    const report = await run(folder, 'npm', 'exec', '--', 'vitest', 'run')
    expect(report).toContain('28 passed')
  })
})

test('the packages load in Jest 27', async () => {
  const folder = await install('jest', 'jest@27')
  const report = await run(folder, 'npm', 'exec', '--', 'jest', '--env=jsdom', '--json')
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 4 })
})
