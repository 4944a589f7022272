import { ERROR } from '../../grid/markers'
import { readField, showsValue, typedBeforeHydration } from '../../grid/readField'
import type { OwnValue, Watcher } from './readOwnValue'

function hasChanged(field: HTMLElement, earlier: OwnValue, now: OwnValue): boolean {
  // A sort of rows that are keyed by their index, or a virtualizer, puts another row in the same field.
  const isRefilled = earlier.isKnown && (earlier.rows !== now.rows || showsValue(field, now.parts))
  const before = isRefilled ? earlier : earlier.inRowOf(now)
  return before.isKnown && now.isKnown && (before.text !== now.text || before.record !== now.record)
}

/**
 * Tells whether a field has a value that the data has not taken, or a new error. The data has taken it
 * once the cell's own value has changed, and the field shows that value or the app has rewritten it.
 */
export function watchField(
  field: HTMLElement,
  box: HTMLElement,
  own: OwnValue,
  mounted: Promise<unknown>,
): Watcher {
  // `clean` is what it was mounted with, or what the data last took. `typed` is the user's last edit.
  let [clean, typed] = typedBeforeHydration.get(field) ?? [readField(field)]
  const invalid = CSS.supports('selector(:user-invalid)') ? ',:user-invalid' : ''
  const errors = ERROR + invalid
  const hasError = (): boolean => !!box.querySelector(errors)
  /** An error that it was mounted with would be there again. */
  let isErrorOld = hasError()
  void mounted.then(() => typed ?? (clean = readField(field)))

  return (readOwn, action) => {
    const value = readField(field)
    const isEdit = action?.type === 'input'
    if (isEdit) typed = value
    if (value !== clean) {
      const now = readOwn(box)
      const isTaken = hasChanged(field, own, now)
        ? value !== typed || showsValue(field, now.parts)
        : value !== '' && now.parts.includes(Number(value)) // "4.50" after "4.5"
      // React saves a checkbox on `click`, before `input`, so compare with the old value first.
      if (isTaken || (isEdit && now.isKnown)) own = now
      if (!isTaken) return true
      clean = value
      typed = undefined
    }
    isErrorOld &&= hasError()
    return !isErrorOld && hasError()
  }
}
