// What it takes to run an example outside this repository, from the files on its source page.
import { readFileSync } from 'node:fs'
import { readInstallLine } from './readInstallLine'
import { renderCode } from './renderCode'
import { readText } from './repository'

/** The name of the package in an import, such as `react-dom` in `from 'react-dom/client'`. */
const PACKAGE = /(?<=(?:from|import) ')(@[\w-]+\/)?[\w-]+(?=['/])/g

/** Vite's plugins, each with what shows that an example needs it. */
const PLUGINS = [
  { sign: /\.tsx$/, line: "import react from '@vitejs/plugin-react'", call: 'react()' },
  {
    sign: /\.vue$/,
    line: "import vue from '@vitejs/plugin-vue'",
    call: "vue({ template: { compilerOptions: { isCustomElement: (tag) => tag === 'width-control' } } })",
  },
  { sign: /tailwind\.css$/, line: "import tailwind from '@tailwindcss/vite'", call: 'tailwind()' },
  {
    sign: /countriesPlugin\.ts$/,
    line: "import { countriesPlugin } from './examples/shared/countries/countriesPlugin.ts'",
    call: 'countriesPlugin()',
  },
]

function writeConfig(folder: string, paths: string[]): string {
  const plugins = PLUGINS.filter(({ sign }) => paths.some((path) => sign.test(path)))
  return `import { defineConfig } from 'vite'
${plugins.map(({ line }) => `${line}\n`).join('')}
export default defineConfig({
  root: 'examples',
  plugins: [
${plugins.map(({ call }) => `    ${call},\n`).join('')}  ],
  server: { open: '/${folder}/' },
  build: { rolldownOptions: { input: 'examples/${folder}/index.html' } },
})`
}

/** With the version that the examples run on, such as `vue@3.5.48`. */
function addVersion(name: string): string {
  const manifest = new URL(`../../node_modules/${name}/package.json`, import.meta.url)
  return `${name}@${JSON.parse(readFileSync(manifest, 'utf8')).version}`
}

function writeCommands(sources: string[]): string {
  const names = new Set(sources.flatMap((source) => source.match(PACKAGE) ?? []))
  names.delete('responsive-collapse')
  return [
    'npm init --yes && npm pkg set type=module',
    readInstallLine(),
    `npm install ${[...names].sort().map(addVersion).join(' ')}`,
    'npx vite',
  ].join('\n')
}

/** The HTML of the commands and of Vite's settings. An example that needs a server has none. */
export async function renderSetUp(folder: string, paths: string[]): Promise<string | undefined> {
  const needsMore = (path: string): boolean => /(fetchCities\.ts|package\.json)$/.test(path)
  if (paths.some(needsMore)) return
  const config = writeConfig(folder, paths)
  const commands = writeCommands([config, ...paths.map(readText)])
  return (
    (await renderCode(config, { language: 'ts', caption: 'vite.config.ts' })) +
    (await renderCode(commands, { language: 'sh' }))
  )
}
