import { parseMarkdown, type ParsedPage } from './parseMarkdown'
import { listFiles, toUrl } from './repository'

export interface ManualPage extends ParsedPage {
  url: string
  isInMenu: boolean
}

/** The menu's order, which is the README's. A new page follows these. */
const ORDER = [
  'install',
  'fit',
  'details',
  'vue',
  'recipes',
  'styling',
  'server-rendering',
  'frameworks',
  'performance',
  'limits',
  'api',
]

/** These are about the repository and not about using the library, so they are not in the menu. */
const OTHER_PAGES = ['examples/README.md', 'docs/contributing.md', 'docs/benchmark.md']

/** The README, and then the other pages. */
export function listPages(): ManualPage[] {
  const files = listFiles('docs').filter((path) => path.endsWith('.md'))
  const first = ORDER.map((name) => `docs/${name}.md`)
  return [...new Set(['README.md', ...first, ...files, ...OTHER_PAGES])].map((path) => ({
    ...parseMarkdown(path),
    url: toUrl(path),
    isInMenu: !OTHER_PAGES.includes(path),
  }))
}
