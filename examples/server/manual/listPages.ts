import { parseMarkdown, type ParsedPage } from './parseMarkdown'
import { listFiles, toUrl } from './repository'

export interface ManualPage extends ParsedPage {
  url: string
}

/** What a newcomer reads first. The other pages follow in the order of their files. */
const FIRST = ['install', 'fit', 'details', 'vue', 'recipes', 'troubleshooting', 'api']

/** The README, and then the pages of docs/. */
export function listPages(): ManualPage[] {
  const files = listFiles('docs').filter((path) => path.endsWith('.md'))
  const first = FIRST.map((name) => `docs/${name}.md`).filter((path) => files.includes(path))
  const paths = new Set(['README.md', ...first, ...files])
  return [...paths].map((path) => ({ ...parseMarkdown(path), url: toUrl(path) }))
}
