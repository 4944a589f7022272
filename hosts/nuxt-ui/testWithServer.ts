import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { join } from 'node:path'
import { test as base } from '../sweep/test'

/** Clear of the port that the other hosts share. */
const PORT_OFFSET = 10

/** Gives each worker the built Nuxt server, in place of the static one. */
export const test = base.extend<object, { origin: string }>({
  origin: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this
    async ({}, provide, { project, parallelIndex }) => {
      const port = Number(new URL(project.use.baseURL!).port) + PORT_OFFSET + parallelIndex
      const server = spawn(process.execPath, [join(import.meta.dirname, 'dist/server/index.mjs')], {
        env: { ...process.env, NITRO_HOST: '127.0.0.1', NITRO_PORT: `${port}` },
        stdio: ['ignore', 'pipe', 'inherit'],
      })
      const exited = once(server, 'exit')
      // It prints one line, once it listens.
      await Promise.race([once(server.stdout, 'data'), exited])
      if (server.exitCode !== null) throw new Error(`Nuxt did not start on port ${port}.`)
      await provide(`http://127.0.0.1:${port}/`)
      server.kill('SIGKILL')
      await exited
    },
    { scope: 'worker' },
  ],
  baseURL: ({ origin }, provide) => provide(origin),
})
