// Prints what each part adds to React's usual imports, minified and gzipped, by leaving it out.
import { build } from 'esbuild'
import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { gzipSync } from 'node:zlib'

const source = (path) => join(import.meta.dirname, '..', path)
const loop = readFileSync(source('core/src/dom/observeContainer.ts'), 'utf8')
const LIST = /(?<=PARTS: CreatePart\[\] = \[)[^\]]*/
const parts = loop.match(LIST)[0].match(/\w+/g)

async function weigh(list) {
  const withList = (bundler) =>
    bundler.onLoad({ filter: /observeContainer\.ts$/ }, () => ({
      contents: loop.replace(LIST, list.join()),
      loader: 'ts',
    }))
  const { outputFiles } = await build({
    stdin: {
      contents: `export { ResponsiveCollapse, useResponsiveCollapse, detailsToggleColumn, DetailsRow } from './index'`,
      resolveDir: source('react/src'),
    },
    alias: {
      '@responsive-collapse/core': source('core/src/index.ts'),
      '@responsive-collapse/core/internal': source('core/src/internal.ts'),
    },
    external: ['react', 'react-dom', '@tanstack/*'],
    define: { 'process.env.NODE_ENV': '"production"' },
    plugins: [{ name: 'parts', setup: withList }],
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
  })
  return gzipSync(outputFiles[0].text, { level: 9 }).length
}

const all = await weigh(parts)
const weights = { 'with all parts': all, 'with none': await weigh([]) }
for (const part of parts) weights[part] = all - (await weigh(parts.filter((each) => each !== part)))
console.table(weights)
