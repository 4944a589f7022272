import { parseMarkdown, type ParsedPage } from './parseMarkdown'
import { listFiles, readText, toUrl } from './repository'

export interface ManualPage extends ParsedPage {
  url: string
}

/** The README, and then the pages of docs/ in the order in which it first links them. */
export function listPages(): ManualPage[] {
  const linked = readText('README.md').match(/docs\/[\w-]+\.md/g) ?? []
  const files = listFiles('docs').filter((path) => path.endsWith('.md'))
  const paths = new Set(['README.md', ...linked.filter((path) => files.includes(path)), ...files])
  return [...paths].map((path) => ({ ...parseMarkdown(path), url: toUrl(path) }))
}
