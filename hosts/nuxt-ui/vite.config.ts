import ui from '@nuxt/ui/vite'
import vue from '@vitejs/plugin-vue'
import { defineConfig } from 'vite'
import { hostConfig } from '../shared/hostConfig.ts'

export default defineConfig(({ isSsrBuild }) => {
  const plugins = [vue(), ui({ router: false, colorMode: false, dts: false })]
  // Nuxt UI ships Vue files, which Node cannot load.
  return isSsrBuild
    ? { plugins, logLevel: 'warn', ssr: { noExternal: true } }
    : hostConfig({ plugins })
})
