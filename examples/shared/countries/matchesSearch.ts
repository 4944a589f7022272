import { foldText } from '../../server/cities/foldText'
import { listReadings } from '../readNumber'
import type { Country } from './Country'

/** How these letters are typed on a keyboard that lacks them. */
const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ø: 'oe', ü: 'ue', å: 'aa' }

const spellOut = (text: string): string =>
  text.toLowerCase().replace(/[äöøüå]/g, (letter) => SPELLED_OUT[letter]!)

/** So that "sao tome" finds São Tomé, and "guinea bissau" Guinea-Bissau. */
const fold = (text: string): string =>
  foldText(text)
    .replace(/[\s,()\p{Dash}]+/gu, ' ')
    .trim()

/** So that "st lucia" finds Saint Lucia, and "saint johns" St. John's. */
const expand = (folded: string): string =>
  folded
    .replace(/\bst\b\.? ?/g, 'saint ')
    .replace(/ ?& ?/g, ' and ')
    .trim()

function matchesText(text: string, typed: string): boolean {
  const search = fold(typed)
  // "washington dc" may leave its dots out, but ".de" must find one.
  const dropUntyped = (mark: string): string => (search.includes(mark) ? mark : '')
  return [text, spellOut(text)]
    .map((spelling) => fold(spelling).replace(/[.']/g, dropUntyped))
    .some((value) => value.includes(search) || expand(value).includes(expand(search)))
}

/** By a part of it, plain or as shown, or by the whole of it in any way of writing: 652 230. */
const matchesNumber = (number: number, typed: string): boolean =>
  [String(number), number.toLocaleString('en')].some((text) => text.includes(typed.trim())) ||
  listReadings(typed)[0] === number

/** Whether a cell's value has what someone typed in a search field. */
export const matchesSearch = (value: unknown, typed: string): boolean =>
  typeof value === 'number' ? matchesNumber(value, typed) : matchesText(String(value ?? ''), typed)

/** By the start of a word only, since these names are not shown: "usa", "u.s.a." or "turk". */
export function findOtherName({ otherNames }: Country, typed: string): string | undefined {
  const toWords = (text: string): string => ` ${expand(fold(text)).replace(/[.']/g, '')}`
  const search = toWords(typed)
  return search.trim() ? otherNames.find((name) => toWords(name).includes(search)) : undefined
}
