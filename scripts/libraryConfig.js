import { rmSync } from 'node:fs'
import { writeEntryFolders } from './writeEntryFolders.js'

// `typecheck` checks the sources, and no declaration refers to Node's types.
const compilerOptions = { noCheck: true, types: [] }

/**
 * The tsup configuration of a published package. Its code is built once, with the `v9` entry.
 * Types take two passes, since each entry's are inferred from its own major version of TanStack.
 */
export function libraryConfig(v8Entries, options = {}) {
  // tsup's own cleaning would race between the passes.
  rmSync('dist', { recursive: true, force: true })
  writeEntryFolders('.')
  const entry = v8Entries.map((name) => `src/${name}.ts`)
  const format = ['esm', 'cjs']
  return [
    {
      entry: [...entry, 'src/v9.ts'],
      format,
      target: 'es2022',
      sourcemap: true,
      dts: { entry, compilerOptions },
      ...options,
    },
    {
      entry: ['src/v9.ts'],
      format,
      tsconfig: 'tsconfig.v9.json',
      // TanStack's own imports resolve only from where pnpm really keeps it.
      dts: { only: true, compilerOptions: { ...compilerOptions, baseUrl: process.cwd() } },
      external: [/^@tanstack\//],
    },
  ]
}
