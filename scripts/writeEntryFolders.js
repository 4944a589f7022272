import { mkdirSync, readFileSync, writeFileSync } from 'node:fs'
import { join, posix } from 'node:path'

/**
 * Jest 27 and webpack 4 do not read a package's `exports`, and look for `name/v9` as a folder. This
 * writes such a folder for each entry, with a manifest that points into `dist`.
 */
export function writeEntryFolders(packageFolder) {
  const { exports } = JSON.parse(readFileSync(join(packageFolder, 'package.json'), 'utf8'))
  for (const [entry, target] of Object.entries(exports)) {
    if (entry === '.' || entry === './package.json') continue
    const fromEntry = (file) => file && posix.relative(entry, file)
    const manifest = {
      main: fromEntry((target.require ?? target).default),
      module: fromEntry(target.import?.default),
    }
    mkdirSync(join(packageFolder, entry), { recursive: true })
    writeFileSync(join(packageFolder, entry, 'package.json'), `${JSON.stringify(manifest)}\n`)
  }
}
