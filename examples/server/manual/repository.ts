// The files of the repository that the site shows. Paths are from its root, such as `docs/api.md`.
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { fileURLToPath } from 'node:url'

const ROOT = fileURLToPath(new URL('../../..', import.meta.url))
export const CODE_FOLDERS = ['examples', 'hosts', 'packages', 'scripts']
const SHOWN_ROOTS = ['README.md', 'docs', ...CODE_FOLDERS]
const GENERATED = ['dist', 'node_modules', 'test-results', 'next-env.d.ts']
const TEXT_FILE = /\.(css|html|js|json|md|svelte|svg|tsx?|vue)$/

/** No name may start with a dot, which rules out `..` and files like `.env`. */
function isShown(path: string): boolean {
  const names = path.split('/')
  return (
    SHOWN_ROOTS.includes(names[0]!) &&
    names.every((name) => /^\w[\w.-]{0,99}$/.test(name) && !GENERATED.includes(name))
  )
}

/** What is at a path, if the site may show it. */
export function getKind(path: string): 'folder' | 'text' | 'picture' | undefined {
  if (!isShown(path) || !existsSync(join(ROOT, path))) return
  if (statSync(join(ROOT, path)).isDirectory()) return 'folder'
  if (TEXT_FILE.test(path)) return 'text'
  if (path.endsWith('.png')) return 'picture'
}

export const readBytes = (path: string): Buffer<ArrayBuffer> => readFileSync(join(ROOT, path))

export const readText = (path: string): string => readBytes(path).toString()

/** The files and folders in a folder that the site may show. */
export const listFolder = (folder: string): string[] =>
  readdirSync(join(ROOT, folder))
    .map((name) => `${folder}/${name}`)
    .filter(getKind)

/** The text files in a folder, and then those in its folders. */
export function listFiles(folder: string): string[] {
  const paths = listFolder(folder)
  return [
    ...paths.filter((path) => getKind(path) === 'text'),
    ...paths.filter((path) => getKind(path) === 'folder').flatMap(listFiles),
  ]
}

/** Where the site shows a file or a folder. */
export function toUrl(path: string): string {
  if (path === 'README.md') return '/manual/'
  return /^docs\/[\w-]+\.md$/.test(path)
    ? `/manual/${path.slice('docs/'.length, -'.md'.length)}`
    : `/source/${path}`
}
