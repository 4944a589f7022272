import { execSync } from 'node:child_process'
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'

const ROOT = join(import.meta.dirname, '..')
const { packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'))

/**
 * The folder that holds the `pnpm` command, in the version that the workspace pins. npm installs it
 * the first time. npx would take seconds on every call, and turbo cannot find corepack's.
 */
export function providePnpm() {
  const folder = join(ROOT, '.cache', packageManager)
  const commands = join(folder, 'node_modules/.bin')
  if (!existsSync(join(commands, 'pnpm'))) {
    mkdirSync(folder, { recursive: true })
    // pnpm's install script puts its native executable in place.
    writeFileSync(join(folder, 'package.json'), JSON.stringify({ allowScripts: { pnpm: true } }))
    // In a lifecycle script, npm inherits the flags of the command that runs it.
    const flags = '--prefix=. --global=false --dry-run=false --no-audit --no-fund'
    execSync(`npm install ${flags} ${packageManager}`, { cwd: folder, stdio: ['ignore', 2, 2] })
  }
  return commands
}
