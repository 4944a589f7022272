import {
  mkdtempSync,
  readdirSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { joinPackages } from '../../../scripts/joinPackages.js'
import { pack } from '../pack'
import { run } from '../run'
import { checkTypes } from './checkTypes'
import { listInstalled } from './listInstalled'

const REACT = ['react', 'react-dom', '@types/react', '@types/react-dom']

/** What each host's own manual has an app install. None of them names TanStack Table. */
const HOSTS = [
  {
    name: 'material-react-table',
    adapter: 'react',
    server: 'server.tsx',
    packages: [
      'material-react-table@3',
      '@mui/material@6',
      '@mui/icons-material@6',
      '@mui/x-date-pickers@7',
      ...REACT,
    ],
  },
  {
    name: 'mantine-react-table',
    adapter: 'react',
    server: 'server.tsx',
    packages: [
      'mantine-react-table@2.0.0-beta.9',
      '@mantine/core@7',
      '@mantine/dates@7',
      '@mantine/hooks@7',
      ...REACT,
    ],
  },
  {
    name: 'nuxt-ui',
    adapter: 'vue',
    server: 'server.ts',
    packages: ['@nuxt/ui@4', 'vue', '@vitejs/plugin-vue'],
  },
]

const temporary = realpathSync(mkdtempSync(join(tmpdir(), 'responsive-collapse-')))
const tarballs: Record<string, string> = {}

beforeAll(async () => {
  for (const name of ['core', 'react', 'vue'])
    tarballs[name] = await pack(`packages/${name}`, temporary)
  // What an install from git builds and packs, without building it again for each host.
  joinPackages()
  tarballs.git = await pack('.', temporary)
})
afterAll(() => rmSync(temporary, { recursive: true }))

describe.each(['tarballs', 'the git package'])('from %s, in one npm command', (source) => {
  const isGit = source !== 'tarballs'

  test.each(HOSTS)('beside $name', async ({ name, adapter, server, packages }) => {
    const folder = mkdtempSync(join(temporary, `${name}-`))
    const template = join(import.meta.dirname, '../apps', name)
    for (const file of readdirSync(template)) {
      const code = readFileSync(join(template, file), 'utf8')
      writeFileSync(
        join(folder, file),
        isGit ? code.replaceAll('@responsive-collapse', 'responsive-collapse') : code,
      )
    }
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, type: 'module' }))
    const library = isGit ? [tarballs.git!] : [tarballs.core!, tarballs[adapter]!]
    await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages, ...library)

    const installed = listInstalled(folder)
    const find = (pattern: RegExp) => installed.filter((each) => pattern.test(each))
    expect(find(/^@tanstack\/table-core@/)).toEqual([expect.stringContaining('@8.')])
    expect(find(/^(ma\w+-react-table|@nuxt\/ui)@/)).toHaveLength(1)

    expect(await checkTypes(folder, 'esnext', 'bundler')).toContain(`${name}.d.ts`)

    // Bundled, since Node cannot load these hosts as they are published.
    const script = `import { build } from ${JSON.stringify(import.meta.resolve('vite'))}
      await build({ logLevel: 'error', ssr: { noExternal: true }, build: { ssr: '${server}' } })`
    await run(folder, 'node', '--input-type=module', '--eval', script)
    expect(await run(folder, 'node', 'dist/server.js')).toMatch(/<dd.*<i>ada@example\.com<\/i>/)
  })
})
