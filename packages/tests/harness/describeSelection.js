import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { readSelection } from '../../../scripts/testSelection.js'
import { V8_ONLY, VERSIONS } from './commonOptions.js'

const ROOT = join(import.meta.dirname, '..')

/** The harness's `version`, and not the module `#version` that it comes from. */
const READS_VERSION = /(?<!#)\bversion\b/

/** Files whose tests may differ by version, so that one version cannot stand for the other. */
const listVersionedFiles = () =>
  readdirSync(join(ROOT, 'browser'))
    .filter((name) => name.includes('.test.'))
    .map((name) => `browser/${name}`)
    .filter(
      (file) =>
        V8_ONLY.includes(file) || READS_VERSION.test(readFileSync(join(ROOT, file), 'utf8')),
    )

/** What `selectTests.ts` needs to know in the browser, on one version of TanStack Table. */
export const describeSelection = (version) => ({
  selection: readSelection(),
  run: VERSIONS.indexOf(version),
  runs: VERSIONS.length,
  versionedFiles: listVersionedFiles(),
})
