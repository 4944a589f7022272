import tailwindcss from '@tailwindcss/vite'
import react from '@vitejs/plugin-react'
import vue from '@vitejs/plugin-vue'
import { existsSync, readdirSync } from 'node:fs'
import { defineConfig } from 'vite'
import { snippetsPlugin } from './front-page/snippetsPlugin.ts'
import { countriesPlugin } from './shared/countries/countriesPlugin.ts'

/** The index, and every folder that has a page and no Vite build of its own. */
const pages = [
  '.',
  ...readdirSync('.').filter(
    (folder) => folder !== 'dist' && !existsSync(`${folder}/vite.config.ts`),
  ),
]
  .map((folder) => `${folder}/index.html`)
  .filter((page) => existsSync(page))

export default defineConfig({
  appType: 'mpa',
  plugins: [
    react(),
    vue({ template: { compilerOptions: { isCustomElement: (tag) => tag === 'width-control' } } }),
    tailwindcss(),
    countriesPlugin(),
    snippetsPlugin(),
  ],
  build: { rolldownOptions: { input: pages } },
})
