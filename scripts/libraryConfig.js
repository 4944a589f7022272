import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { writeEntryFolders } from './writeEntryFolders.js'

// `typecheck` checks the sources, and no declaration refers to Node's types.
const compilerOptions = { noCheck: true, types: [] }

/** Rollup drops a directive. It goes back on the first line, so that the source maps still hold. */
function restoreBanner(banner) {
  for (const name of readdirSync('dist').filter((each) => each.endsWith('.js')))
    writeFileSync(`dist/${name}`, banner + readFileSync(`dist/${name}`, 'utf8'))
}

/**
 * The tsup configuration of a published package. Its code is built once, with the `v9` entry.
 * Types take two passes, since each entry's are inferred from its own major version of TanStack.
 */
export function libraryConfig(v8Entries, { mergesImports, ...options } = {}) {
  // tsup's own cleaning would race between the passes.
  rmSync('dist', { recursive: true, force: true })
  writeEntryFolders('.')
  const entry = v8Entries.map((name) => `src/${name}.ts`)
  const format = ['esm', 'cjs']
  const code = { entry: [...entry, 'src/v9.ts'], target: 'es2022', sourcemap: true, ...options }
  // esbuild keeps each source file's imports of React or Vue apart, and leaves them all in an app's
  // bundle, even those of components that it drops. With `treeshake`, Rollup makes them one.
  const merged = {
    treeshake: true,
    banner: undefined,
    onSuccess: async () => options.banner && restoreBanner(options.banner.js),
  }
  return [
    ...(mergesImports
      ? [
          { ...code, format: 'esm', ...merged },
          { ...code, format: 'cjs' },
        ]
      : [{ ...code, format }]),
    { entry, format, dts: { only: true, compilerOptions } },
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
