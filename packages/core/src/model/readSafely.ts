/**
 * Reads a value that the app itself may never ask for. An accessor such as `row.owner.name` throws for
 * a record with no owner, and the app's cell may know that and read the record in its place.
 */
export function readSafely(read: () => unknown): unknown {
  try {
    return read()
  } catch {
    return undefined
  }
}
