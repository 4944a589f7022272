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

const REACT_18 = ['react@18', 'react-dom@18', '@emotion/react@11']

/** The major version before each of those. A binding serves it, or says that it cannot. */
const OLDER_HOSTS = [
  {
    name: 'material-react-table',
    host: 'material-react-table@2.13.3',
    packages: [
      '@mui/material@5',
      '@mui/icons-material@5',
      '@mui/x-date-pickers@6',
      '@emotion/styled@11',
      ...REACT_18,
    ],
  },
  {
    name: 'mantine-react-table',
    host: 'mantine-react-table@1.3.4',
    packages: [
      '@mantine/core@6',
      '@mantine/dates@6',
      '@mantine/hooks@6',
      '@tabler/icons-react@2',
      'dayjs',
      ...REACT_18,
    ],
    refusal: 'Error: Responsive Collapse needs mantine-react-table 2.0.0-beta.9 or later',
  },
  {
    name: 'nuxt-ui',
    host: '@nuxt/ui@3.3.7',
    packages: ['vue', 'vue-router@4', '@vitejs/plugin-vue'],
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

/** An app of one of the templates in `apps`, with nothing installed. */
function writeApp(name: string, isGit: boolean): string {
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
  return folder
}

const install = (folder: string, ...packages: string[]): Promise<string> =>
  run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...packages)

const getLibrary = (adapter: string, isGit: boolean): string[] =>
  isGit ? [tarballs.git!] : [tarballs.core!, tarballs[adapter]!]

/** Bundled, since Node cannot load these hosts as they are published. */
async function render(folder: string, server: string): Promise<string> {
  const script = `import { build } from ${JSON.stringify(import.meta.resolve('vite'))}
    await build({ logLevel: 'error', ssr: { noExternal: true }, build: { ssr: '${server}' } })`
  await run(folder, 'node', '--input-type=module', '--eval', script)
  return run(folder, 'node', 'dist/server.js')
}

const EMAIL_IN_DETAILS = /<dd.*<i>ada@example\.com<\/i>/

describe.each(['tarballs', 'the git package'])('from %s', (source) => {
  const isGit = source !== 'tarballs'

  test.each(HOSTS)('in one npm command with $name', async ({ name, adapter, server, packages }) => {
    const folder = writeApp(name, isGit)
    await install(folder, ...packages, ...getLibrary(adapter, isGit))

    const installed = listInstalled(folder)
    const find = (pattern: RegExp) => installed.filter((each) => pattern.test(each))
    expect(find(/^@tanstack\/table-core@/)).toEqual([expect.stringContaining('@8.')])
    expect(find(/^(ma\w+-react-table|@nuxt\/ui)@/)).toHaveLength(1)

    expect(await checkTypes(folder, 'esnext', 'bundler')).toContain(`${name}.d.ts`)
    expect(await render(folder, server)).toMatch(EMAIL_IN_DETAILS)
  })

  test.each(OLDER_HOSTS)(
    'into an app that has $host',
    async ({ name, host, packages, refusal }) => {
      const { adapter, server } = HOSTS.find((each) => each.name === name)!
      const folder = writeApp(name, isGit)
      await install(folder, host, ...packages)
      await install(folder, ...getLibrary(adapter, isGit))
      expect(listInstalled(folder)).toContain(host)

      if (refusal) await expect(render(folder, server)).rejects.toThrow(refusal)
      else expect(await render(folder, server)).toMatch(EMAIL_IN_DETAILS)
    },
  )
})
