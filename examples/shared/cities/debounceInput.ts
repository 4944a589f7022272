/** Longer than the gap between keys, and short enough to feel like an answer to them. */
const PAUSE_MS = 300

export interface DebouncedField {
  /** Shows a value that came from elsewhere, such as the Back button. */
  show: (value: string) => void
  stop: () => void
}

let reportingEntry: symbol | undefined

/**
 * During a field's `onChange`, the entry that the text belongs to. "b", "ber" and "berlin" are one
 * entry, however slowly they are typed. Enter, leaving the field or emptying it begins another.
 */
export const getReportingEntry = (): symbol | undefined => reportingEntry

/**
 * Reports a field's text after a pause in typing, on Enter and on leaving it, but never while an
 * input method is composing. The field keeps its own text: writing to it would end a composition.
 */
export function debounceInput(
  input: HTMLInputElement,
  onChange: (value: string) => void,
): DebouncedField {
  let known = input.value
  let entry = Symbol()
  let timer: ReturnType<typeof setTimeout> | undefined
  const cancel = (): void => clearTimeout(timer)
  const report = (): void => {
    cancel()
    if (input.value === known) return
    known = input.value
    if (!known) entry = Symbol()
    reportingEntry = entry
    try {
      onChange(known)
    } finally {
      reportingEntry = undefined
    }
  }
  const finish = (): void => {
    report()
    entry = Symbol()
  }
  const wait = (event: Event): void => {
    cancel()
    if (!(event as InputEvent).isComposing) timer = setTimeout(report, PAUSE_MS)
  }

  const listeners = new AbortController()
  const { signal } = listeners
  input.addEventListener('input', wait, { signal })
  input.addEventListener('compositionstart', cancel, { signal })
  // Chromium sends no `input` after this.
  input.addEventListener('compositionend', wait, { signal })
  input.addEventListener('change', finish, { signal })
  // After Back, more typing must not replace the step that it went back to.
  addEventListener('popstate', () => (entry = Symbol()), { signal })

  return {
    show(value) {
      // The echo of a report must not undo what has been typed since.
      if (value === known) return
      cancel()
      input.value = known = value
    },
    stop() {
      cancel()
      listeners.abort()
    },
  }
}
