import { ERROR } from '../../grid/markers'
import { readField, showsValue, typedBeforeHydration } from '../../grid/readField'
import type { OwnValue, Watcher } from './readOwnValue'

/** Tells whether a field is a draft: it has a value that the data has not taken, or a new error. */
export function watchField(
  field: HTMLElement,
  box: HTMLElement,
  own: OwnValue,
  mounted: Promise<unknown>,
): Watcher {
  // What it was mounted with or the data last took, and what the user's last edit left in it.
  let [clean, typed] = typedBeforeHydration.get(field) ?? [readField(field)]
  const invalid = globalThis.CSS?.supports?.('selector(:user-invalid)') ? ',:user-invalid' : ''
  const hasError = (): boolean => !!box.querySelector(ERROR + invalid)
  /** An error that it was mounted with would be there again. */
  let isErrorOld = hasError()
  void mounted.then(() => typed ?? (clean = readField(field)))

  return (readOwn, action) => {
    const value = readField(field)
    const isEdit = action?.type === 'input'
    if (isEdit) typed = value
    if (value !== clean) {
      const now = readOwn(box)
      const isTaken =
        now.text === own.text && now.record === own.record
          ? value !== '' && now.parts.includes(Number(value)) // "4.50" after "4.5"
          : value !== typed || showsValue(field, now.parts)
      // Only now, since React saves a checkbox on its `click`, which comes before `input`.
      if (isTaken || isEdit) own = now
      if (!isTaken) return true
      clean = value
      typed = undefined
    }
    isErrorOld &&= hasError()
    return !isErrorOld && hasError()
  }
}
