import { delimiter } from 'node:path'
import { providePnpm } from './providePnpm.js'
import { run } from './run.js'

process.env.TURBO_TELEMETRY_DISABLED = '1'
process.env.TURBO_NO_UPDATE_NOTIFIER = '1'
process.env.NEXT_TELEMETRY_DISABLED = '1'
// turbo and the packages' scripts look for pnpm there too.
process.env.PATH = providePnpm() + delimiter + process.env.PATH

export const pnpm = (...args) => run('pnpm', args)
