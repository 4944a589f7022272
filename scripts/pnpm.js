// Installs the workspace, then runs pnpm with the given arguments. Needs only Node and npm.
import { pnpm } from './runPnpm.js'

const args = process.argv.slice(2)
const changesDependencies = args.some((arg) => /^(install|add|remove|update)$/.test(arg))
if (!changesDependencies) await pnpm('install', '--frozen-lockfile')
await pnpm(...args)
