import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readSelection } from '../../../scripts/testSelection.js'

const ROOT = join(import.meta.dirname, '..')

export const VERSIONS = ['v8', 'v9']

const V8_ONLY = [
  // The examples are written for v8.
  'browser/orderForm.test.ts',
  // It sets up both versions itself.
  'core/versions.test.ts',
]

/** The harness's `version`, and not the module `#version` that it comes from. */
const READS_VERSION = /(?<!#)\bversion\b/

/** Files whose tests may differ by version, so that one version cannot stand for the other. */
const listVersionedFiles = (folder) =>
  readdirSync(join(ROOT, folder))
    .filter((name) => name.includes('.test.'))
    .map((name) => `${folder}/${name}`)
    .filter(
      (file) =>
        V8_ONLY.includes(file) || READS_VERSION.test(readFileSync(join(ROOT, file), 'utf8')),
    )

/** Vitest's options for the tests of one folder, on one version of TanStack Table. */
export const commonOptions = (folder, version) => ({
  include: [`${folder}/*.test.*`],
  exclude: version === 'v8' ? [] : V8_ONLY,
  setupFiles:
    folder === 'browser'
      ? ['harness/preparePage.ts', 'harness/failOnConsole.ts', 'harness/selectTests.ts']
      : ['harness/failOnConsole.ts'],
  testTimeout: 60_000,
  // Loading the frameworks anew for each file would take as long as its tests.
  isolate: false,
  provide: {
    testSelection: {
      selection: readSelection(),
      run: VERSIONS.indexOf(version),
      runs: VERSIONS.length,
      versionedFiles: listVersionedFiles(folder),
    },
  },
})
