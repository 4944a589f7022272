import { cpSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { writeEntryFolders } from './writeEntryFolders.js'

const ROOT = join(import.meta.dirname, '..')
const CORE_IMPORT =
  /(?<=(?:from |import |import\(|require\()["'])@responsive-collapse\/core(?:\/(\w+))?/g

/** Copies the three built packages into the root's `dist`, where they import one another by path. */
export function joinPackages() {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true })
  for (const name of ['core', 'react', 'vue']) {
    const folder = join(ROOT, 'dist', name)
    cpSync(join(ROOT, 'packages', name, 'dist'), folder, { recursive: true })
    for (const file of readdirSync(folder).filter((file) => /\.c?[jt]s$/.test(file))) {
      const path = join(folder, file)
      const extension = /\.c[jt]s$/.test(file) ? 'cjs' : 'js'
      const toPath = (_, entry = 'index') => `../core/${entry}.${extension}`
      writeFileSync(path, readFileSync(path, 'utf8').replace(CORE_IMPORT, toPath))
    }
  }
  writeEntryFolders(ROOT)
}
