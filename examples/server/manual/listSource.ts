import { posix } from 'node:path'
import { getKind, listFiles, readText } from './repository'

/** A relative path in an import of JavaScript or CSS, or in a page's `<script>` or `<link>`. */
const IMPORT = /(?:from |import |src=|href=)['"](\.\.?\/[^'"?]+)/g

/** What a file needs if it has this text, which is no relative path. */
const NEEDED_BY_TEXT = {
  "from 'virtual:countries'": [
    'examples/shared/countries/countriesPlugin.ts',
    'examples/shared/countries/virtualModule.d.ts',
  ],
  'href="/favicon.svg"': ['examples/public/favicon.svg'],
}

function listImports(path: string): string[] {
  const text = readText(path)
  const imported = [...text.matchAll(IMPORT)].flatMap(([, relative]) => {
    const base = posix.join(posix.dirname(path), relative!)
    return [base, `${base}.ts`, `${base}.tsx`].find((file) => getKind(file) === 'text') ?? []
  })
  const needed = Object.entries(NEEDED_BY_TEXT).filter(([sign]) => text.includes(sign))
  return [...imported, ...needed.flatMap(([, files]) => files)]
}

/** People come for the file that makes the table. */
const makesTable = (path: string): boolean => /_features: |tableFeatures\(/.test(readText(path))

/** A file or a folder's files, and then all that they import from the repository. */
export function listSource(path: string): string[] {
  const own = getKind(path) === 'folder' ? listFiles(path) : [path]
  const files = new Set([...own.filter(makesTable), ...own])
  // A loop over a set also visits what is added to it.
  for (const file of files) for (const imported of listImports(file)) files.add(imported)
  return [...files]
}
