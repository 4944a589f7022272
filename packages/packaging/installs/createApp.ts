import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { pathToFileURL } from 'node:url'
import { pnpm, ROOT, run } from '../run'
import type { App, Framework } from './apps'
import { getPeers } from './getPeers'

const TEMPLATES = join(import.meta.dirname, '../apps')

/** The templates name React's tarball. Everything else differs from that only in names. */
function adapt(code: string, { source }: App, framework: Framework): string {
  if (framework === 'vue') {
    code = code.replaceAll('/react', '/vue').replaceAll('useReactTable', 'useVueTable')
  }
  return source === 'git' ? code.replace(/@(responsive-collapse)(\/core)?/g, '$1') : code
}

function writeSources(folder: string, app: App, framework: Framework): void {
  mkdirSync(join(folder, framework))
  for (const template of ['common', framework, `v${app.major}`]) {
    for (const file of readdirSync(join(TEMPLATES, template))) {
      const code = readFileSync(join(TEMPLATES, template, file), 'utf8')
      writeFileSync(join(folder, framework, file), adapt(code, app, framework))
    }
  }
}

/** Writes and installs an app, as docs/install.md tells a user to. Each framework gets a folder. */
export async function createApp(
  folder: string,
  app: App,
  tarballs: Record<Framework | 'core', string>,
): Promise<void> {
  for (const framework of app.frameworks) writeSources(folder, app, framework)
  const dependencies = Object.assign({}, ...app.frameworks.map((name) => getPeers(app, name)))
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, dependencies }))

  const isGit = app.source === 'git'
  const commit = (await run(ROOT, 'git', 'rev-parse', 'HEAD')).trim()
  const library = isGit
    ? [`git+${pathToFileURL(ROOT).href}#${commit}`]
    : [tarballs.core, ...app.frameworks.map((name) => tarballs[name])]

  if (app.manager === 'npm') {
    await run(folder, 'npm', 'install', '--no-audit', '--no-fund', ...library)
  } else {
    const settings = { overrides: { '@responsive-collapse/core': `file:${tarballs.core}` } }
    // JSON is YAML too.
    writeFileSync(join(folder, 'pnpm-workspace.yaml'), JSON.stringify(settings))
    await pnpm(folder, 'add', ...library)
  }
}
