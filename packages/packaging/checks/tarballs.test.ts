import { mkdtempSync, readdirSync, readFileSync, realpathSync, rmSync } from 'node:fs'
import { createRequire } from 'node:module'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { joinPackages } from '../../../scripts/joinPackages.js'
import { pack } from '../pack'
import { ROOT, run } from '../run'

const read = (...path: string[]) => readFileSync(join(...path), 'utf8')
const readManifest = (folder: string) => JSON.parse(read(ROOT, folder, 'package.json'))
const listEntries = (folder: string) =>
  Object.keys(readManifest(folder).exports).filter((it) => it !== '.' && it !== './package.json')
const PUBLISHED = ['packages/core', 'packages/react', 'packages/vue']

beforeAll(joinPackages)

describe.concurrent.each([...PUBLISHED, '.'])('the tarball of %s', (folder) => {
  const temporary = mkdtempSync(join(tmpdir(), 'responsive-collapse-'))
  const unpacked = join(temporary, 'package')
  let tarball: string

  beforeAll(async () => {
    tarball = await pack(folder, temporary)
    await run(temporary, 'tar', '-xzf', tarball)
  })
  afterAll(() => rmSync(temporary, { recursive: true }))

  test('passes publint', async () => {
    await expect(run(temporary, 'publint', '--strict', tarball)).resolves.toContain('publint')
  })

  test('passes Are the Types Wrong', async () => {
    // It takes every entry for JavaScript. The install check covers the stylesheet's types.
    const flags = ['--exclude-entrypoints', 'styles.css', '--no-definitely-typed']
    await expect(run(temporary, 'attw', tarball, ...flags)).resolves.toContain('No problems found')
  })

  test('holds the build and the licence, and no sources', () => {
    const files = readdirSync(unpacked).filter((file) => !file.endsWith('.md'))
    const entryFolders = listEntries(folder).map((entry) => entry.split('/')[1])
    expect(new Set(files)).toEqual(new Set(['LICENSE', 'dist', 'package.json', ...entryFolders]))
    expect(read(unpacked, 'LICENSE')).toBe(read(ROOT, 'LICENSE'))
    expect(read(unpacked, 'package.json')).not.toMatch(/"(workspace|catalog):/)
  })

  test('has every entry for tools that do not read `exports`', () => {
    // Node reads `exports` only for a package's name, and not for a path.
    const { resolve } = createRequire(import.meta.url)
    for (const entry of listEntries(folder)) {
      const target = readManifest(folder).exports[entry]
      const file = realpathSync(join(unpacked, (target.require ?? target).default))
      expect(resolve(join(unpacked, entry))).toBe(file)
    }
  })

  if (PUBLISHED.includes(folder)) {
    test('has a README of its own', () => {
      expect(read(unpacked, 'README.md')).toContain(`# ${readManifest(folder).name}\n`)
    })
  }

  const reactFolder = { 'packages/react': 'dist', '.': 'dist/react' }[folder]
  if (reactFolder) {
    const entries = ['index', 'v9', 'material-react-table', 'mantine-react-table']
    test.each(entries.flatMap((entry) => [`${entry}.js`, `${entry}.cjs`]))(
      "keeps 'use client' in %s",
      (file) => {
        expect(read(unpacked, reactFolder, file)).toMatch(
          /^(["']use strict["'];\s*)?["']use client["']/,
        )
      },
    )
  }
})

describe('the root package', () => {
  const root = readManifest('.')

  test("has the three packages' peers, all optional", () => {
    const peers = Object.assign(
      {},
      ...PUBLISHED.map((folder) => readManifest(folder).peerDependencies),
    )
    expect(root.peerDependencies).toEqual(peers)
    for (const name of Object.keys(peers))
      expect(root.peerDependenciesMeta[name].optional).toBe(true)
  })

  test("has each of the adapters' entries", () => {
    for (const name of ['react', 'vue']) {
      const entries = Object.keys(readManifest(`packages/${name}`).exports)
      const expected = entries
        .filter((it) => it !== './package.json')
        .map((it) => it.replace('.', `./${name}`))
      expect(Object.keys(root.exports)).toEqual(expect.arrayContaining(expected))
    }
  })

  test('leaves the hosts out of the workspace, though they are peers', () => {
    expect(read(ROOT, 'pnpm-lock.yaml')).not.toMatch(/(ma\w+-react-table|@nuxt\/ui)@/)
  })

  test('names only versions that npm can install, since it does so before building from git', () => {
    expect(root.dependencies).toBeUndefined()
    expect(JSON.stringify(root.devDependencies)).not.toMatch(/"(workspace|catalog):/)
  })
})
