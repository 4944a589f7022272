/** What Unicode does not split into a letter and an accent, and the quotes that phones type. */
const PLAIN_FORMS: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  þ: 'th',
  ð: 'd',
  đ: 'd',
  ə: 'e',
  ħ: 'h',
  ı: 'i',
  ł: 'l',
  ø: 'o',
  ς: 'σ',
  '‘': "'",
  '’': "'",
  '“': '"',
  '”': '"',
}

/** Drops case and accents, for searching and sorting. SQLite folds only the case of ASCII. */
export function foldText(text: string): string {
  return text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/\p{Mark}/gu, '')
    .replace(/\P{ASCII}/gu, (letter) => PLAIN_FORMS[letter] ?? letter)
}
