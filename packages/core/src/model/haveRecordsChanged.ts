export type Fields = Map<string, unknown>

/** Deep enough for a record wrapped in an edge and a node, and a stop for one that contains itself. */
const MAX_DEPTH = 3
/** How many records are looked at to see which fields tell them apart. */
const SAMPLE_SIZE = 30
/** The names that apps give a record's key. */
const KEY_NAMES = ['id', '_id', 'uuid', 'key']

/** The plain values in a record, by path. */
export function readFields(
  value: unknown,
  path = '',
  depth = 0,
  fields: Fields = new Map(),
): Fields {
  if (value instanceof Date) fields.set(path, value.getTime())
  else if (Object(value) !== value) fields.set(path, value)
  else if (depth < MAX_DEPTH) {
    for (const [key, inner] of Object.entries(value as object)) {
      readFields(inner, path ? `${path}.${key}` : key, depth + 1, fields)
    }
  }
  return fields
}

/**
 * The fields that identify a record: its key, else those whose text differs from one record to the
 * next, else those whose numbers do. Live figures differ too, which is why text comes first.
 */
function findIdentity(records: readonly unknown[]): string[] {
  const sample = records.slice(0, SAMPLE_SIZE).map((record) => readFields(record))
  const first = sample[0]!
  const distinct = [...first.keys()].filter(
    (path) => new Set(sample.map((fields) => fields.get(path))).size > sample.length / 2,
  )
  const keys = distinct.filter((path) => KEY_NAMES.includes(path))
  const texts = distinct.filter((path) => typeof first.get(path) === 'string')
  // Among one or two records a status may be distinct by chance, so only the first few texts count.
  return [keys, texts.slice(0, sample.length + 1), distinct].find((paths) => paths.length) ?? []
}

/**
 * Whether `after` holds other records than `before` did in their positions, and not edits of them. A wrong
 * yes closes a row or frees a cell under the user's hand, so it needs more proof than the fit's
 * `compareValues`, for which one new title is enough.
 */
export function haveRecordsChanged(before: readonly unknown[], after: readonly unknown[]): boolean {
  if (before === after) return false
  // One position may differ altogether and still be an edit, unless it is the only one.
  const mostEdited = before.length > 1 ? 1 : 0
  const differing = [...before.keys()].filter((i) => before[i] !== after[i])
  if (differing.length <= mostEdited) return false

  const identity = findIdentity(before)
  const replaced = differing.filter((i) => {
    if (i >= after.length) return true
    const [old, fresh] = [readFields(before[i]), readFields(after[i])]
    return identity.length > 0 && !identity.some((path) => old.get(path) === fresh.get(path))
  })
  return replaced.length > mostEdited
}
