// Builds the root package, which is what an install from git gives. npm runs this as `prepare`.
// pnpm gets the build from `prepack`.
import { basename } from 'node:path'
import { joinPackages } from './joinPackages.js'
import { run } from './run.js'

const { npm_lifecycle_event: script, npm_execpath: manager = '' } = process.env

// pnpm runs `prepare` whenever it installs the workspace, which has no use for this build.
if (script === 'prepare' && basename(manager).startsWith('pnpm')) process.exit(0)

// Lets pnpm replace the node_modules that npm has just made, without asking.
process.env.CI = 'true'
await run('node', ['scripts/pnpm.js', 'run', 'build'])
joinPackages()
