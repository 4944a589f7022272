export default defineNuxtConfig({
  compatibilityDate: '2026-01-01',
  modules: ['@nuxt/ui'],
  css: ['~/main.css'],
  buildDir: '.cache/nuxt',
  app: {
    head: {
      title: 'Nuxt UI',
      htmlAttrs: { lang: 'en' },
      link: [{ rel: 'icon', href: 'data:,' }],
    },
  },
  typescript: { tsConfig: { include: ['../../*.spec.ts'] } },

  // Nothing here may use the network.
  telemetry: false,
  devtools: { enabled: false },
  icon: { provider: 'none', serverBundle: false },
  ui: { fonts: false, colorMode: false, experimental: { componentDetection: true } },

  // The rest keeps the build short, and the warnings of Vue and the library on.
  sourcemap: false,
  experimental: { appManifest: false },
  nitro: { output: { dir: 'dist' }, minify: false, externals: { trace: false } },
  vite: {
    build: { minify: false, reportCompressedSize: false, chunkSizeWarningLimit: Infinity },
    $client: { define: { 'process.env.NODE_ENV': '"development"' } },
  },
})
