import { FIELD, findAll, FOLDED, TOGGLE } from './markers'

const CONTROL = 'button,[role=button]'
/** Icons, the options of a field or menu, and markup that is never shown. */
const NO_WORDS =
  'svg,i[class],[role=img],' +
  'select,textarea,datalist,[role=combobox],[role=listbox],[role=menu],[role=tooltip],[popover],' +
  '[aria-hidden=true],[hidden],style,script'
/** In a font such as Material Icons, the text "arrow_upward" is drawn as an arrow. */
const ICON_FONT = /^[^,]*(icons|symbols)/i
/**
 * Arrows, triangles, grips, emoji and the private characters of icon fonts. They are escaped, since
 * a page that does not declare UTF-8 would make a syntax error of them.
 */
const ICON_CHARACTERS =
  /[\u2190-\u21ff\u22ee\u22ef\u2303\u2304\u25a0-\u27ff\u2800-\u297f\u2b00-\u2bff\p{Co}\p{Emoji_Presentation}]|\ufe0f/gu

/** Words such as "Sort" or "sorted descending" tell what a control does, and name no column. */
const ACTION = /^(sort|filter)(ed\b.*)?$/i

/** Text for screen readers is hidden in a box of 1 px, or far outside the page. */
export function isInSight(element: Element): boolean {
  const style = getComputedStyle(element)
  if (style.display === 'none' || style.visibility === 'hidden' || style.opacity === '0')
    return false
  // Reading a size has the page laid out, so only boxes that could hide their text are asked.
  if (style.position !== 'absolute' && style.overflow === 'visible') return true
  return !(
    parseFloat(style.width) <= 1 ||
    parseFloat(style.left) < -999 ||
    style.clip.startsWith('rect')
  )
}

const isIconFont = (element: Element): boolean =>
  ICON_FONT.test(getComputedStyle(element).fontFamily)

/** What parts an element's text from the text around it, or `null` if it is not to be read. */
export type ReadGap = (element: Element) => string | null

/** The items of a flex box are blocks, whatever their tags. */
const readAnyGap: ReadGap = (element) =>
  isIconFont(element)
    ? null
    : /^(inline|contents|)$/.test(getComputedStyle(element).display) && !element.matches('br,small')
      ? ''
      : '\0'

export const readGapInSight: ReadGap = (element) =>
  isInSight(element) ? readAnyGap(element) : null

function readText(parent: Node, skipped: string, readGap: ReadGap): string {
  const texts = [...parent.childNodes].map((node) => {
    if (node.nodeType === Node.TEXT_NODE) return node.nodeValue
    const isRead = node.nodeType === Node.ELEMENT_NODE && !(node as Element).matches(skipped)
    const gap = isRead ? readGap(node as Element) : null
    return gap === null ? '' : gap + readText(node, skipped, readGap) + gap
  })
  return texts.join('')
}

/** The text of each block in a box, less that of the elements that match `skipped`. */
const readBlocks = (box: Element, skipped: string, readGap = readGapInSight): string[] =>
  readText(box, skipped, readGap)
    .replace(ICON_CHARACTERS, '')
    .split('\0')
    .map((text) => text.replace(/\s+/g, ' ').trim())
    .filter(Boolean)

const read = (box: Element, skipped: string, readGap?: ReadGap): string =>
  readBlocks(box, skipped, readGap).join(' ')

/** What a cell shows of its own, block by block: `['AL', 'Ann Lee', 'Joined in May']`. */
export const readCellTexts = (cell: Element, readGap?: ReadGap): string[] =>
  readBlocks(cell, `${NO_WORDS},${FOLDED},${TOGGLE}`, readGap)

/** Whether a box shows any letter or digit. */
export const showsWords = (box: Element): boolean => /[\p{L}\p{N}]/u.test(read(box, NO_WORDS))

/** What screen readers call the header and its icons. A field's name, such as "Select all", is left out. */
function readNames(header: Element): string[] {
  const named = findAll(
    header,
    `:is([aria-label],[alt],[title],[role=img]>title):not(${FIELD},[role=checkbox],[aria-hidden=true])`,
  )
  return [header, ...named]
    .map(
      (box) =>
        box.ariaLabel ??
        box.getAttribute('alt') ??
        box.getAttribute('title') ??
        (box.matches('title') ? box.textContent : ''),
    )
    .filter((name) => !/^(sort|filter) /i.test(name))
}

/** The words by which a rendered header names its column. */
export function readWords(header: Element): string {
  const candidates = [
    // In `Price <button>Hide</button>` the name is outside the button, and else it is in one.
    read(header, `${NO_WORDS},${CONTROL}`),
    ...findAll(header, CONTROL).map((button) => read(button, NO_WORDS)),
    read(header, NO_WORDS, readAnyGap),
    ...readNames(header),
  ]
  return (
    candidates.find((words) => /[\p{L}#%]/u.test(words) && !ACTION.test(words)) ?? candidates[0]!
  )
}
