import { parseMarkdown, type ParsedPage } from './parseMarkdown'
import { listFiles, toUrl } from './repository'

export interface ManualPage extends ParsedPage {
  url: string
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

const readPage = (path: string): ManualPage => ({ ...parseMarkdown(path), url: toUrl(path) })

/** The menu: the README, and then the users' pages of docs/. */
export function listPages(): ManualPage[] {
  const files = listFiles('docs').filter((it) => it.endsWith('.md') && !OTHER_PAGES.includes(it))
  const paths = new Set(['README.md', ...ORDER.map((name) => `docs/${name}.md`), ...files])
  return [...paths].map(readPage)
}

/** What the search finds besides the menu's pages. */
export const listOtherPages = (): ManualPage[] => OTHER_PAGES.map(readPage)
