import MiniSearch from 'minisearch'
import type { ManualPage } from './listPages'

export interface Hit {
  url: string
  title: string
  excerpt: string
}

const MAX_HITS = 20
/** How many characters of a section to show on each side of a word that was found. */
const CONTEXT = 100

const splitWords = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? []

/** So that "priority" finds `responsivePriority`, a name counts both whole and by its parts. */
const withParts = (word: string): string[] =>
  [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)])].map((part) => part.toLowerCase())

function cutExcerpt(text: string, words: string[]): string {
  const at = text.search(new RegExp(words.join('|'), 'i'))
  const [start, end] = [Math.max(0, at - CONTEXT), Math.max(0, at) + CONTEXT]
  let excerpt = text.slice(start, end)
  if (start > 0) excerpt = excerpt.replace(/^\S*/, '…')
  return end < text.length ? excerpt.replace(/\S*$/, '…') : excerpt
}

/** The sections that have every word of a search, best first. */
export function searchManual(pages: ManualPage[], search: string): Hit[] {
  const sections = pages.flatMap((page) =>
    page.sections.map(({ id, level, heading, text }) => ({
      id: `${page.url}#${id}`,
      title: level === 1 ? heading : `${page.title} › ${heading}`,
      text: text.replace(/\s+/g, ' ').trim(),
    })),
  )
  const index = new MiniSearch({
    fields: ['title', 'text'],
    storeFields: ['title', 'text'],
    tokenize: splitWords,
    processTerm: withParts,
  })
  index.addAll(sections)
  return index
    .search(search, {
      processTerm: (word) => word.toLowerCase(),
      combineWith: 'AND',
      boost: { title: 3 },
      prefix: true,
      // One wrong letter, in a word long enough to tell from others.
      fuzzy: (word) => (word.length > 5 ? 1 : false),
    })
    .slice(0, MAX_HITS)
    .map(({ id, title, text, terms }) => ({ url: id, title, excerpt: cutExcerpt(text, terms) }))
}
