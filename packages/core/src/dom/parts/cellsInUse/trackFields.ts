import { readValue, showsValue } from './fieldValue'
import type { Source } from './readSource'

interface Sighting {
  /** What it was mounted with, or last had from the table's data. */
  value: string
  /** Whether it has been seen with another, which new data can then not be the cause of. */
  isChanged?: boolean
}

/** By element, so that it outlives any observer. */
const sightings = new WeakMap<HTMLElement, Sighting>()

/** Notes what new fields hold, and gives them all. */
export function noteFields(fields: HTMLElement[]): HTMLElement[] {
  const fresh = fields.filter((field) => !sightings.has(field))
  for (const field of fresh) sightings.set(field, { value: readValue(field) })
  // An effect that fills a field in is part of mounting it, and may run just after the next paint.
  function settle(): void {
    for (const field of fresh) {
      if (!sightings.get(field)!.isChanged) sightings.set(field, { value: readValue(field) })
    }
  }
  if (fresh.length) requestAnimationFrame(() => setTimeout(settle))
  return fields
}

/** For a field that has sent `input` or `change`. */
export function noteEdit(field: HTMLElement): void {
  const sighting = sightings.get(field)
  if (sighting) sighting.isChanged = true
}

export function hasOtherValue(field: HTMLElement): boolean {
  const sighting = sightings.get(field)!
  if (readValue(field) !== sighting.value) return true
  return (sighting.isChanged = false)
}

/**
 * For a field with another value: whether the table's data holds it, so that it would be mounted with
 * it again. `saved` are the values that the user's work on its cell has put there.
 */
export function isTaken(
  field: HTMLElement,
  source: Source,
  saved: unknown[],
  isDataNew: boolean,
): boolean {
  const sighting = sightings.get(field)!
  const { value, defaultValue } = field as Partial<HTMLInputElement>
  const cameWithData = isDataNew && !sighting.isChanged
  const values = [...source.own, ...saved, ...(cameWithData ? source.all.values() : [])]
  // React and Vue write a bound value to the attribute too, however the app has formatted it.
  const isBound =
    cameWithData && !field.matches('[type=checkbox],[type=radio],select') && value === defaultValue
  const taken = isBound || values.some((each) => showsValue(field, each))
  sightings.set(field, taken ? { value: readValue(field) } : { ...sighting, isChanged: true })
  return taken
}
