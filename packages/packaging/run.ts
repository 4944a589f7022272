import { execFile } from 'node:child_process'
import { join } from 'node:path'
import { providePnpm } from '../../scripts/providePnpm.js'

export const ROOT = join(import.meta.dirname, '../..')

/** Less what pnpm and Vitest set for this process, which a user's shell would not have. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) =>
      !/^(NODE_(ENV|PATH)$|VITEST|npm_(package|lifecycle|execpath|config_user_agent))/.test(name),
  ),
)

/** Resolves to a command's output, or rejects with all that it printed. */
export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) => {
      if (error) reject(new Error(`${error.message}\n${stdout}`))
      else resolve(stdout)
    })
  })
}

export const pnpm = (cwd: string, ...args: string[]): Promise<string> =>
  run(cwd, join(providePnpm(), 'pnpm'), ...args)
