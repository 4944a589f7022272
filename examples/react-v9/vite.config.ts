import react from '@vitejs/plugin-react'
import { defineConfig } from 'vite'
import { countriesPlugin } from '../shared/countries/countriesPlugin.ts'

export default defineConfig({
  base: '/react-v9/',
  publicDir: '../public',
  plugins: [react(), countriesPlugin()],
  // Linked from this workspace, the adapter would find v8. An installed copy needs no dedupe.
  resolve: { dedupe: ['@tanstack/react-table', '@tanstack/table-core'] },
  build: { outDir: '../dist/react-v9', emptyOutDir: true },
})
