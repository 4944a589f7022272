const CONTROL = 'button,[role=button]'
/** Icons, what a control holds, and what is not on show. */
const NO_WORDS =
  'svg,i[class],[role=img],[class*=material-icons],[class*=material-symbols],' +
  'select,textarea,datalist,[role=combobox],[role=listbox],[role=menu],[role=tooltip],[popover],' +
  '[aria-hidden=true],[hidden],style,script'
const FOR_SCREEN_READERS = '.sr-only,.visually-hidden'
/**
 * Arrows, triangles, grips, emoji and the private characters of icon fonts. They are escaped, since
 * a page that does not declare UTF-8 would make a syntax error of them.
 */
const ICON_CHARACTERS =
  /[\u2190-\u21ff\u22ee\u22ef\u2303\u2304\u25a0-\u27ff\u2800-\u297f\u2b00-\u2bff\p{Co}\p{Emoji_Presentation}]|\ufe0f/gu

/** A control that says only what it does names no column. */
const BARE_VERB = /^(sort|filter)$/i

function isInSight(element: Element): boolean {
  const { display, visibility, opacity } = getComputedStyle(element)
  const isPainted = display !== 'none' && visibility !== 'hidden' && opacity !== '0'
  return isPainted && !element.matches(FOR_SCREEN_READERS)
}

function readText(node: Node, isRead: (element: Element) => boolean): string {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue!
  if (node.nodeType !== Node.ELEMENT_NODE || !isRead(node as Element)) return ''
  const text = [...node.childNodes].map((child) => readText(child, isRead)).join('')
  return (node as Element).matches('div,p,br,small') ? ` ${text} ` : text
}

/** With `isAll`, also what CSS hides. */
const read = (box: Element, skipped: string, isAll = false): string =>
  [...box.childNodes]
    .map((child) => readText(child, (each) => !each.matches(skipped) && (isAll || isInSight(each))))
    .join('')
    .replace(ICON_CHARACTERS, '')
    .replace(/\s+/g, ' ')
    .trim()

/** Whether a box shows any letter or digit. */
export const showsWords = (box: Element): boolean => /[\p{L}\p{N}]/u.test(read(box, NO_WORDS))

/** The words by which a rendered header names its column. */
export function readWords(header: Element): string {
  const candidates = [
    // Beside a name, buttons pin, hide or clear. With none, the first holds the name, and sorts.
    read(header, `${NO_WORDS},${CONTROL}`),
    ...[...header.querySelectorAll(CONTROL)].map((button) => read(button, NO_WORDS)),
    read(header, NO_WORDS, true),
  ]
  return (
    candidates.find((words) => /[\p{L}#%]/u.test(words) && !BARE_VERB.test(words)) ?? candidates[0]!
  )
}
