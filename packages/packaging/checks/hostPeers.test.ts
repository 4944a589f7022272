import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { ROOT } from '../run'

/** The app chooses these itself. Any other peer is a host, or the TanStack Table that a host pins. */
const FRAMEWORK = /^(react|react-dom|vue)$/

// npm refuses an install when even an optional peer is there in a version outside its range. Only
// `*` takes them all, prereleases too.
test.each(['.', 'packages/core', 'packages/react', 'packages/vue'])(
  'no version of a host can block an install of %s',
  (folder) => {
    const manifest = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'))
    const blocking = Object.entries(manifest.peerDependencies).filter(
      ([name, range]) =>
        !FRAMEWORK.test(name) && (range !== '*' || !manifest.peerDependenciesMeta[name]?.optional),
    )
    expect(blocking).toEqual([])
  },
)
