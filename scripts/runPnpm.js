import { readFileSync } from 'node:fs'
import { run } from './run.js'

const { packageManager } = JSON.parse(
  readFileSync(new URL('../package.json', import.meta.url), 'utf8'),
)

process.env.TURBO_TELEMETRY_DISABLED = '1'
process.env.TURBO_NO_UPDATE_NOTIFIER = '1'
process.env.NEXT_TELEMETRY_DISABLED = '1'

// Through npx and not corepack: turbo finds pnpm on the PATH that npx sets up.
export const pnpm = (...args) => run('npx', ['--yes', packageManager, ...args])
