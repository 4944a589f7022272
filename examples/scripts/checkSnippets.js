// Compiles every ts, tsx and vue block in the manual as a file of its own, against the built packages.
import { spawnSync } from 'node:child_process'
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const root = fileURLToPath(new URL('../..', import.meta.url))
const compiler = createRequire(import.meta.url).resolve('vue-tsc/bin/vue-tsc.js')

const pages = [
  'README.md',
  ...readdirSync(join(root, 'docs')).map((name) => `docs/${name}`),
  ...readdirSync(join(root, 'packages')).map((name) => `packages/${name}/README.md`),
].filter((page) => page.endsWith('.md') && existsSync(join(root, page)))

const snippets = pages.flatMap((page) => {
  const text = readFileSync(join(root, page), 'utf8')
  return [...text.matchAll(/^```(tsx?|vue)\n(.*?)^```/gms)].map(
    ({ 1: extension, 2: code, index }) => ({
      // Named for its page and line, so that an error says where to look.
      name: `${page.replace(/\W/g, '-')}-${text.slice(0, index).split('\n').length}.${extension}`,
      // A package's own README imports that package, which the examples have under the one name.
      code: page.startsWith('packages/')
        ? code.replace(/'@responsive-collapse(\/core)?/g, "'responsive-collapse")
        : code,
      project: /\/v9'/.test(code) ? 'examples/react-v9' : 'examples',
    }),
  )
})

for (const project of ['examples', 'examples/react-v9']) {
  const folder = join(root, project, '.cache/snippets')
  rmSync(folder, { recursive: true, force: true })
  mkdirSync(folder, { recursive: true })
  const own = snippets.filter((snippet) => snippet.project === project)
  for (const { name, code } of own) writeFileSync(join(folder, name), code)
  // Vite's templates turn `noUnusedLocals` on.
  const compilerOptions = { noUnusedLocals: true }
  const config = {
    extends: '../../tsconfig.json',
    compilerOptions,
    files: own.map(({ name }) => name),
    include: [],
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify(config))

  const { status } = spawnSync(process.execPath, [compiler, '-p', folder], { stdio: 'inherit' })
  if (status !== 0) process.exit(1)
}
console.log(`${snippets.length} snippets compile.`)
