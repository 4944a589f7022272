import vue from '@vitejs/plugin-vue'
import { fileURLToPath } from 'node:url'
import { countriesPlugin } from '../../../examples/shared/countries/countriesPlugin.ts'
import { citiesPlugin } from './citiesPlugin.js'

const path = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** Runs the real React Compiler on `*.compiled.jsx`, and fails if it passes over a component. */
const reactCompiler = {
  name: 'react-compiler',
  enforce: 'pre',
  async transform(code, id) {
    if (!id.endsWith('.compiled.jsx')) return
    // Babel is slow to load, and most runs of one file do without it.
    const { transformAsync } = await import('@babel/core')
    return transformAsync(code, {
      filename: id,
      parserOpts: { plugins: ['jsx'] },
      plugins: [['babel-plugin-react-compiler', { panicThreshold: 'all_errors' }]],
    })
  },
}

/** Points the packages' names at their sources, and TanStack's at one major version. */
export function viteConfig(version, environment) {
  const entry = version === 'v9' ? 'v9' : 'index'
  const tanstack = (name) => (version === 'v9' ? `${name}-v9` : `@tanstack/${name}`)
  return {
    cacheDir: path(`../node_modules/.vite/${environment}-${version}`),
    plugins: [reactCompiler, countriesPlugin(), citiesPlugin(), vue()],
    define: {
      __VUE_OPTIONS_API__: true,
      __VUE_PROD_DEVTOOLS__: false,
      __VUE_PROD_HYDRATION_MISMATCH_DETAILS__: true,
    },
    resolve: {
      dedupe: ['react', 'react-dom', 'vue'],
      alias: [
        { find: '#version', replacement: path(`./${version}.ts`) },
        { find: /^@tanstack\/(react|vue)-table$/, replacement: tanstack('$1-table') },
        // The examples import the name without the `@`.
        { find: /^@?responsive-collapse\/(\w+)$/, replacement: path(`../../$1/src/${entry}.ts`) },
        { find: /^responsive-collapse$/, replacement: path(`../../core/src/${entry}.ts`) },
        {
          find: /^@responsive-collapse\/core\/(internal|v9)$/,
          replacement: path('../../core/src/$1.ts'),
        },
      ],
    },
    // Found late, a dependency would reload the page in the middle of a test.
    optimizeDeps: {
      include: [
        ...['table-core', 'react-table', 'vue-table'].map(tanstack),
        ...(version === 'v9' ? ['table-core-v9/store-reactivity-bindings'] : []),
        ...['', '/jsx-dev-runtime', '/compiler-runtime', '-dom', '-dom/client', '-dom/server'].map(
          (part) => `react${part}`,
        ),
        'vue',
        'vue/server-renderer',
        'axe-core',
        'fast-check',
        '@dnd-kit/core',
        '@dnd-kit/react',
        '@dnd-kit/react/sortable',
        'sortablejs',
        'bootstrap',
        '@mui/material/Button',
        '@radix-ui/react-checkbox',
        '@radix-ui/react-dialog',
        '@radix-ui/react-radio-group',
        '@radix-ui/react-select',
        '@radix-ui/react-toggle-group',
        'reka-ui',
        '@dnd-kit/sortable',
        '@tanstack/react-virtual',
        'react-hook-form',
        'react-router',
        'vee-validate',
        'vue-router',
      ],
    },
  }
}
