// Installs the workspace, then runs pnpm with the given arguments. Needs only Node and npm.
import { readFileSync } from 'node:fs'
import { run } from './run.js'

const { packageManager } = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
)

process.env.TURBO_TELEMETRY_DISABLED = '1'
process.env.TURBO_NO_UPDATE_NOTIFIER = '1'
process.env.NEXT_TELEMETRY_DISABLED = '1'

// Through npx and not corepack: turbo finds pnpm on the PATH that npx sets up.
const pnpm = (...args) => run('npx', ['--yes', packageManager, ...args])

const args = process.argv.slice(2)
const changesDependencies = args.some((arg) => /^(install|add|remove|update)$/.test(arg))
if (!changesDependencies) await pnpm('install', '--frozen-lockfile')
await pnpm(...args)
