import { readdirSync } from 'node:fs'
import { basename } from 'node:path'
import { mergeConfig, type UserConfig } from 'vite'

/** The Vite configuration of a host. Each of its HTML files is a page under `/<host>/`. */
export function hostConfig(own: UserConfig = {}): UserConfig {
  const name = basename(process.cwd())
  const shared: UserConfig = {
    base: `/${name}/`,
    mode: 'development',
    logLevel: 'warn',
    define: { 'process.env.NODE_ENV': '"development"' },
    build: {
      outDir: `../dist/${name}`,
      emptyOutDir: true,
      minify: false,
      reportCompressedSize: false,
      chunkSizeWarningLimit: Infinity,
      rolldownOptions: { input: readdirSync('.').filter((file) => file.endsWith('.html')) },
    },
  }
  return mergeConfig(shared, own)
}
