import MiniSearch from 'minisearch'
import type { ManualPage } from './listPages'
import { readSearch, splitWords } from './readSearch'

export interface Hit {
  url: string
  title: string
  excerpt: string
}

export interface Found {
  hits: Hit[]
  /** No section has all the words, so these have only some. */
  isPartial: boolean
}

const MAX_HITS = 20
/** A hit outside the menu, such as in the benchmark's method, counts for this much of one in it. */
const OTHER_PAGE_WEIGHT = 0.1
/** How many characters of a section to show on each side of a word that was found. */
const CONTEXT = 100

/** So that "nextjs" finds Next.js, words with a dot or a hyphen between them also count as one. */
const listWords = (text: string): string[] => [
  ...splitWords(text),
  ...(text.match(/\w+([.-]\w+)+/g) ?? []).map((joined) => splitWords(joined).join('')),
]

/** So that "priority" finds `responsivePriority`, a name counts both whole and by its parts. */
const withParts = (word: string): string[] =>
  [...new Set([word, ...word.split(/(?<=[a-z])(?=[A-Z])/)])].map((part) => part.toLowerCase())

function cutExcerpt(text: string, words: string[]): string {
  const patterns = words.map((word) => [...word].join('[.-]?'))
  const at = text.search(new RegExp(patterns.join('|'), 'i'))
  const [start, end] = [Math.max(0, at - CONTEXT), Math.max(0, at) + CONTEXT]
  let excerpt = text.slice(start, end)
  if (start > 0) excerpt = excerpt.replace(/^\S*/, '…')
  return end < text.length ? excerpt.replace(/\S*$/, '…') : excerpt
}

/** The sections that have every word of a search, or else any, best first. */
export function searchManual(pages: ManualPage[], search: string): Found {
  const sections = pages.flatMap((page) =>
    page.sections.map(({ id, level, heading, text }) => ({
      id: `${page.url}#${id}`,
      title: level === 1 ? heading : `${page.title} › ${heading}`,
      text: text.replace(/\s+/g, ' ').trim(),
      isInMenu: page.isInMenu,
    })),
  )
  const index = new MiniSearch({
    fields: ['title', 'text'],
    storeFields: ['title', 'text', 'isInMenu'],
    tokenize: listWords,
    processTerm: withParts,
  })
  index.addAll(sections)

  const queries = readSearch(search).map((words) => ({
    combineWith: 'OR' as const,
    queries: words,
  }))
  const find = (combineWith: 'AND' | 'OR'): Hit[] =>
    index
      .search(
        { combineWith, queries },
        {
          boost: { title: 3 },
          boostDocument: (_id, _word, section) => (section?.isInMenu ? 1 : OTHER_PAGE_WEIGHT),
          prefix: true,
          // One wrong letter, in a word long enough to tell from others.
          fuzzy: (word) => (word.length > 5 ? 1 : false),
        },
      )
      .slice(0, MAX_HITS)
      .map(({ id, title, text, terms }) => ({ url: id, title, excerpt: cutExcerpt(text, terms) }))

  const hits = find('AND')
  return hits.length > 0 ? { hits, isPartial: false } : { hits: find('OR'), isPartial: true }
}
