import { readLength, readStyle } from '../../grid/box'
import { ancestors } from '../../grid/markers'
import type { PlacedRow } from '../../grid/placeRows'
import { showsWords } from '../../grid/readWords'
import { findBoxesAroundTitle } from '../../measure/wrapTitle'
import type { Styles } from '../../styles/override'

/** Text whose lightness is closer than this to its background's can hardly be read. */
const MIN_CONTRAST = 0.3

const readNumbers = (color: string): number[] => color.match(/[\d.]+/g)?.map(Number) ?? []

/** From 0 to 1. A computed colour is `rgb(…)`, or starts with its lightness, as `oklch(…)` does. */
function toLightness(color: string): number {
  const [first = 0, green = 0] = readNumbers(color)
  return color.startsWith('rgb') ? (first + 2 * green) / 765 : first > 1 ? first / 100 : first
}

/** The nearest background that is more than a tint. */
const readBackground = (box: HTMLElement): string =>
  [box, ...ancestors(box)]
    .map((each) => readStyle(each, 'background-color'))
    .find((color) => (readNumbers(color)[3] ?? 1) > 0.5) ?? 'rgb(255, 255, 255)'

/**
 * The colour and size that text in `target` lacks, to look like the text of `model`. Many apps set
 * those on a box inside each cell. A blue name or a large one is that column's own look, and is not taken.
 */
export function matchText(target: HTMLElement, model: PlacedRow): Styles {
  const cells = model.cells.filter(showsWords)
  const texts = cells.map((cell) => findBoxesAroundTitle(cell)[0]!)
  const styles: Styles = {}
  if (!cells[0]) return styles
  /** False if the app has a rule for `target` alone. */
  const isUnstyled = (name: string): boolean =>
    [cells[0]!, model.row.parentElement!].some(
      (box) => readStyle(box, name) === readStyle(target, name),
    )

  const size = Math.max(...texts.map((text) => readLength(text, 'font-size')))
  if (isUnstyled('font-size') && size < readLength(target, 'font-size'))
    styles['font-size'] = `${size}px`

  const background = toLightness(readBackground(target))
  const toContrast = (color: string): number => Math.abs(toLightness(color) - background)
  const own = readStyle(target, 'color')
  const colors = texts.map((text) => readStyle(text, 'color'))
  const [clearest = own] = colors.sort((a, b) => toContrast(b) - toContrast(a))
  const isShared = colors[1] && colors.at(-1) === clearest && !texts[0]!.matches('a')
  const isWanted = toContrast(own) < MIN_CONTRAST || (isShared && isUnstyled('color'))
  if (isWanted && clearest !== own && toContrast(clearest) >= MIN_CONTRAST) styles.color = clearest
  return styles
}
