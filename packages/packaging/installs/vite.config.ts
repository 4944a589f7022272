import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'

// Builds the app in the working directory. A server build leaves its packages for Node to load.
export default defineConfig(({ isSsrBuild }) => ({
  plugins: [vue()],
  logLevel: 'warn',
  build: isSsrBuild
    ? {
        outDir: 'dist-server',
        rolldownOptions: {
          output: [
            { format: 'esm', entryFileNames: 'server.mjs' },
            { format: 'cjs', entryFileNames: 'server.cjs' },
          ],
        },
      }
    : {},
}))
