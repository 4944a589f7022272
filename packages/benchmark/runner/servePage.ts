import vue from '@vitejs/plugin-vue'
import { fileURLToPath } from 'node:url'
import { build, preview, type InlineConfig, type PreviewServer } from 'vite'

/** A chunk for each package, so that a profile can tell whose time it is. */
const getPackageName = (id: string): string | undefined =>
  /packages\/(core|react|vue)\/dist\//.exec(id)?.[1]?.replace(/^/, 'ours-') ??
  /.*node_modules\/(?:@[^/]+\/)?([^/]+)/.exec(id)?.[1]

/** Makes a production build of the page, and serves it on this machine. */
export async function servePage(isReadable: boolean): Promise<PreviewServer> {
  const groups = [{ name: getPackageName, includeDependenciesRecursively: false }]
  const config: InlineConfig = {
    configFile: false,
    root: fileURLToPath(new URL('../page', import.meta.url)),
    logLevel: 'error',
    plugins: [vue()],
    build: {
      outDir: '../.cache/page',
      emptyOutDir: true,
      minify: !isReadable,
      rolldownOptions: isReadable
        ? { output: { chunkFileNames: '[name].js', codeSplitting: { groups } } }
        : {},
    },
    preview: { host: '127.0.0.1', port: Number(process.env.TEST_PORT ?? 0) },
  }
  await build(config)
  return preview(config)
}
