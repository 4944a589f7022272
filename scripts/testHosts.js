// Builds the library, then installs, type-checks, builds and tests the hosts that are named, or all.
import { existsSync, readdirSync } from 'node:fs'
import { parseArgs } from 'node:util'
import { pnpm } from './runPnpm.js'
import { run } from './run.js'

const { values: flags, positionals: names } = parseArgs({
  options: { 'skip-build': { type: 'boolean' }, 'skip-tests': { type: 'boolean' } },
  allowPositionals: true,
})
const known = readdirSync('hosts').filter((name) => existsSync(`hosts/${name}/package.json`))
const unknown = names.find((name) => !known.includes(name))
if (unknown !== undefined) {
  console.error(`There is no host "${unknown}". Choose from: ${known.join(', ')}.`)
  process.exit(1)
}
const chosen = names.length ? names : known
const filters = chosen.map((name) => `--filter=./${name}`)

if (!flags['skip-build']) await run('node', ['scripts/pnpm.js', 'run', 'build'])

process.chdir('hosts')
// Vite builds with it, which keeps the warnings of the library and of each framework.
process.env.NODE_ENV = 'development'
if (!flags['skip-build']) {
  await pnpm('install', '--frozen-lockfile')
  await pnpm('run', 'typecheck')
  await pnpm(...filters, '--workspace-concurrency=2', 'run', 'typecheck')
  await pnpm(...filters, '--workspace-concurrency=2', 'run', 'build')
}
if (!flags['skip-tests']) await pnpm('run', 'test', ...chosen.map((name) => `hosts/${name}/`))
