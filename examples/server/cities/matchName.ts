import { foldText } from './foldText'

/** What stands between the words of a name. People type a space for any of them. */
const SEPARATORS = [...'-.,/()[]']
const ABBREVIATIONS = { st: 'saint', ste: 'sainte', mt: 'mount', ft: 'fort' }
const ABBREVIATED_WORDS = Object.entries(ABBREVIATIONS).flat()

type Replacement = [from: string, to: string]

/**
 * Brings "st. louis" and "saint-louis" to one spelling. The same steps run on the search here and
 * on the names in SQL, so the two cannot drift apart, and a filled database needs no new column.
 */
const RESPELLINGS: Replacement[] = [
  ...SEPARATORS.map((mark): Replacement => [mark, ' ']),
  // Twice, for the three spaces that " / " leaves.
  ['  ', ' '],
  ['  ', ' '],
  ...Object.entries(ABBREVIATIONS).map(([short, long]): Replacement => [` ${short} `, ` ${long} `]),
]

function respell(search: string): string {
  const spelled = RESPELLINGS.reduce((text, [from, to]) => text.replaceAll(from, to), ` ${search}`)
  // A search may start inside a word, but not after a separator or in the "st" of "st louis".
  const startsWord =
    SEPARATORS.includes(search.charAt(0)) || ABBREVIATED_WORDS.includes(spelled.split(' ')[1] ?? '')
  return startsWord ? spelled : spelled.trimStart()
}

/** Only the constants above go into the SQL. */
const respellInSql = (name: string): string =>
  RESPELLINGS.reduce(
    (sql, [from, to]) => `replace(${sql}, '${from}', '${to}')`,
    `' ' || ${name} || ' '`,
  )

/** A name that matches has one of these: the search's longest plain word, or either form of another. */
function listClues(search: string): string[] {
  const words = search
    .trim()
    .split(' ')
    .sort((a, b) => b.length - a.length)
  const plain = words.find((word) => !ABBREVIATED_WORDS.includes(word))
  if (plain) return [plain]
  return Object.entries(ABBREVIATIONS)
    .filter((forms) => forms.some((form) => words.includes(form)))
    .flat()
}

export interface Condition {
  sql: string
  args: string[]
}

const anyOf = (conditions: Condition[]): Condition => ({
  sql: conditions.map(({ sql }) => `(${sql})`).join(' OR '),
  args: conditions.flatMap(({ args }) => args),
})

/** `folded` is SQL for a name without case or accents, and `literal` is such a search. */
function matchWords(folded: string, literal: string): Condition {
  // Unlike LIKE, instr has no wildcards to escape.
  const asTyped = `instr(${folded}, ?)`
  const search = respell(literal.replace(/\p{Dash}/gu, '-').replace(/[`ʻʼ]/g, "'"))
  if (!search.trim()) return { sql: asTyped, args: [literal] }

  // So that "st johns" finds St. John's.
  const name = search.includes("'") ? folded : `replace(${folded}, '''', '')`
  // Respelling every name takes ten times as long as ruling most of them out first.
  const clues = listClues(search)
  const hasClue = clues.map(() => `instr(${name}, ?)`).join(' OR ')
  return {
    sql: `${asTyped} OR ((${hasClue}) AND instr(${respellInSql(name)}, ?))`,
    args: [literal, ...clues, search],
  }
}

/** So that "washington dc" finds Washington, D.C. */
function matchWithoutDots(literal: string): Condition {
  const { sql, args } = matchWords(`replace(nameFolded, '.', '')`, literal)
  return { sql: `instr(nameFolded, '.') AND (${sql})`, args }
}

/** How letters are typed on a keyboard that lacks them. */
const SPELLED_OUT = { ae: 'äÄ', oe: 'öÖøØ', ue: 'üÜ', aa: 'åÅ' }

/**
 * So that "muenchen" finds München, which is stored as "munchen". Names are shortened as the search
 * is, since only one "ue" of "neuenbuerg" stands for a ü.
 */
function matchSpelledOut(literal: string): Condition[] {
  const typed = Object.entries(SPELLED_OUT).filter(([pair]) => literal.includes(pair))
  if (typed.length === 0) return []
  const { sql, args } = matchWords(
    typed.reduce((name, [pair]) => `replace(${name}, '${pair}', '${pair[0]}')`, 'nameFolded'),
    typed.reduce((search, [pair]) => search.replaceAll(pair, pair.charAt(0)), literal),
  )
  const letters = typed.map(([, forms]) => forms).join('')
  return [{ sql: `name GLOB '*[${letters}]*' AND (${sql})`, args }]
}

/** The condition on a city's name for a search as it was typed. A blank search has none. */
export function matchName(typed: string): Condition | undefined {
  if (!typed.trim()) return
  // Many keyboards have an accent key where the apostrophe is looked for.
  const literal = foldText(typed.replaceAll('´', "'")).replace(/\s+/g, ' ').trim()
  // Accents with no letter fold to nothing, and every name contains that.
  if (!literal) return { sql: 'FALSE', args: [] }
  return anyOf([
    matchWords('nameFolded', literal),
    matchWithoutDots(literal),
    ...matchSpelledOut(literal),
  ])
}
