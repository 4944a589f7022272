/** What the app's own markup holds, in one entry of the details header row. */
export interface HeaderContent {
  /** In lower case. */
  text: string
  hasControl: boolean
  /** Whether any control is more than a menu, which may only sort, pin or hide the column. */
  hasOtherControl: boolean
  hasFilter: boolean
  hasSort: boolean
}

const FILTER =
  'input,select,textarea,[role=combobox],[aria-haspopup=dialog],[aria-haspopup=listbox]'
const BUTTON = 'button,[role=button],a[href]'
const OURS = '[data-details-action],[data-details-name]'

const isMenu = (control: Element): boolean => control.matches('[aria-haspopup=menu]')

function readContent(entry: Element): HeaderContent {
  const find = (selector: string): Element[] => [
    ...entry.querySelectorAll(`:is(${selector}):not(${OURS})`),
  ]
  const controls = find(`${FILTER},${BUTTON},summary,[tabindex]`)
  const hasFilter = find(FILTER).length > 0
  const isSort = (button: Element): boolean =>
    button.textContent.includes(entry.getAttribute('aria-label')!) ||
    // Beside a filter, an unnamed button may be there to clear it. A link may lead to help.
    (!hasFilter && !button.matches('a'))
  const text = [...entry.childNodes]
    .filter(
      (node) => node.nodeType !== Node.COMMENT_NODE && !(node as Partial<Element>).matches?.(OURS),
    )
    .map((node) => node.textContent)
    .join('')
  return {
    text: text.toLowerCase(),
    hasControl: controls.length > 0,
    hasOtherControl: !controls.every(isMenu),
    hasFilter,
    hasSort: find(BUTTON).some((button) => !button.matches(FILTER) && isSort(button)),
  }
}

/**
 * Reads the rendered entries, for `describeHeaders`. The result is JSON, so that a component that
 * keeps it as state renders again only if it differs.
 */
export function readHeaderList(list: Element | null | undefined): string {
  const entries = [...(list?.children ?? [])]
  return JSON.stringify(
    entries.map((entry) => [entry.getAttribute('data-details-header'), readContent(entry)]),
  )
}

/**
 * Reports a new reading when a header adds a control by itself, as a filter does once its options
 * have loaded. Returns a function that stops watching.
 */
export function watchHeaderList(
  list: Element,
  known: string | undefined,
  onChange: (reading: string) => void,
): () => void {
  const observer = new MutationObserver(() => {
    const reading = readHeaderList(list)
    if (reading !== known) onChange(reading)
  })
  observer.observe(list, { childList: true, subtree: true })
  return () => observer.disconnect()
}
