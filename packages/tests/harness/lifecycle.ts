/** Console output and window errors. A test that expects some takes them out. */
export const problems: string[] = []

export const noteError = (event) => void problems.push(event.message)

const cleanups: (() => unknown)[] = []

export const onCleanUp = (cleanup) => void cleanups.push(cleanup)

export async function cleanUp() {
  for (const cleanup of cleanups.splice(0).reverse()) await cleanup()
}
