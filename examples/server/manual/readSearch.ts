// From the words that people search with to those that the manual uses.

/** What a question is wrapped in, as in "how do I install it". */
const FILLERS = new Set(
  `a an and are can do does for from how i in is it me my not of on or the to use using what when
  where why with`.split(/\s+/),
)

/** What people type, and the manual's words for it. Words outlast the names of pages. */
const SYNONYMS: [typed: RegExp, words: string[]][] = [
  [/\b(get(ting)? started|quick ?start|set(ting)? ?up|installation|tutorial)\b/, ['install']],
  [/\b(mobile|smartphone|iphone|android|small screen)s?\b/, ['phone']],
  [/\b(horizontal(ly)? scroll\w*|scroll\w* horizontally|hscroll)\b/, ['sideways', 'overflow']],
  [/\b(dark|night) ?(mode|theme)\b/, ['dark']],
  [/\b(rtl|right to left|arabic|hebrew)\b/, ['righttoleft', 'rtl']],
  [/\bnext js\b/, ['nextjs']],
  [/\bssr\b/, ['ssr', 'server', 'hydration']],
  [/\ba11y\b/, ['accessib']],
  [/\b(i18n|locali[sz]\w+)\b/, ['translat', 'detailsstrings']],
  [/\b(child|expandable) rows?\b/, ['details']],
]

export const splitWords = (text: string): string[] => text.match(/[\p{L}\p{N}]+/gu) ?? []

/** A word is looked up by its start, so "sort" finds "sorted" for someone who typed "sorting". */
const withStem = (word: string): string[] => [
  ...new Set([word, word.replace(/(?<=\w{4})(ing|ed|s)$/, '')]),
]

/** The things that a search asks for, each as the words of which any one will do. */
export function readSearch(search: string): string[][] {
  let rest = splitWords(search.toLowerCase()).join(' ')
  const known: string[][] = []
  for (const [typed, words] of SYNONYMS) {
    if (typed.test(rest)) known.push(words)
    rest = rest.replace(typed, '')
  }
  const words = splitWords(rest)
  const asked = [...known, ...words.filter((word) => !FILLERS.has(word)).map(withStem)]
  return asked.length > 0 ? asked : words.map(withStem)
}
