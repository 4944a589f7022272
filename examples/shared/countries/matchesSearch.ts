import { foldText } from '../../server/cities/foldText'
import { listReadings } from '../readNumber'

/** How these letters are typed on a keyboard that lacks them. */
const SPELLED_OUT: Record<string, string> = { ä: 'ae', ö: 'oe', ø: 'oe', ü: 'ue', å: 'aa' }

const spellOut = (text: string): string =>
  text.toLowerCase().replace(/[äöøüå]/g, (letter) => SPELLED_OUT[letter]!)

/** So that "sao tome" finds São Tomé, and "guinea bissau" Guinea-Bissau. */
const fold = (text: string): string =>
  foldText(text)
    .replace(/[\s,()\p{Dash}]+/gu, ' ')
    .trim()

function matchesText(text: string, typed: string): boolean {
  const search = fold(typed)
  // "washington dc" may leave its dots out, but ".de" must find one.
  const dropUntyped = (mark: string): string => (search.includes(mark) ? mark : '')
  return [text, spellOut(text)].some((spelling) =>
    fold(spelling).replace(/[.']/g, dropUntyped).includes(search),
  )
}

/** By a part of it, plain or as shown, or by the whole of it in any way of writing: 652 230. */
const matchesNumber = (number: number, typed: string): boolean =>
  [String(number), number.toLocaleString('en')].some((text) => text.includes(typed.trim())) ||
  listReadings(typed).includes(number)

/** Whether a cell's value has what someone typed in a search field. */
export const matchesSearch = (value: unknown, typed: string): boolean =>
  typeof value === 'number' ? matchesNumber(value, typed) : matchesText(String(value ?? ''), typed)
