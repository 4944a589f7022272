import { eachMapping, TraceMap } from '@jridgewell/trace-mapping'
import { build } from 'esbuild'
import { gzipSync } from 'node:zlib'

export interface Bundle {
  code: string
  gzipped: number
  /** The paths of the library's source files that have any code or import left in it, one to a line. */
  sources: string
}

/** Bundles a module as an app would, leaving out the frameworks and TanStack. */
export async function bundle(
  contents: string,
  { mode = 'production', minify = true } = {},
): Promise<Bundle> {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify,
    format: 'esm',
    external: ['react', 'react-dom', 'vue', '@tanstack/*'],
    define: { 'process.env.NODE_ENV': JSON.stringify(mode) },
    sourcemap: 'external',
    outfile: 'bundle.js',
    write: false,
  })
  const extension = contents.includes('.css') ? '.css' : '.js'
  const read = (ending: string): string =>
    outputFiles.find(({ path }) => path.endsWith(ending))!.text
  const sources = new Set<string | null>()
  eachMapping(new TraceMap(read(`${extension}.map`)), ({ source }) => sources.add(source))
  const code = read(extension)
  return { code, gzipped: gzipSync(code, { level: 9 }).length, sources: [...sources].join('\n') }
}
