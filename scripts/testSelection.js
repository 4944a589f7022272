// Many behaviours are tested several times over: in each framework, on each version of TanStack.
// The `covering` selection tests each of them once, and the `rest` is every other test.

const SELECTIONS = ['all', 'covering', 'rest']

/** The selection that TEST_SELECTION names. */
export function readSelection() {
  const selection = process.env.TEST_SELECTION || 'all'
  if (SELECTIONS.includes(selection)) return selection
  throw new Error(`TEST_SELECTION is "${selection}". Choose from: ${SELECTIONS.join(', ')}.`)
}

/**
 * The tests that a selection leaves out of one file. `identify` gives a test's behaviour and its
 * framework. The behaviours take turns at the frameworks, and at the `runs` that the file has, of
 * which this is number `run`. So each file meets every combination.
 */
export function findLeftOut(tests, { selection, identify, run = 0, runs = 1 }) {
  if (selection === 'all') return []

  const behaviours = new Map()
  for (const test of tests) {
    const { behaviour, framework } = identify(test)
    behaviours.set(behaviour, [...(behaviours.get(behaviour) ?? []), { test, framework }])
  }

  const covering = [...behaviours.values()].flatMap((repeats, turn) => {
    if (turn % runs !== run) return []
    const frameworks = [...new Set(repeats.map(({ framework }) => framework))]
    const chosen = frameworks[Math.floor(turn / runs) % frameworks.length]
    return repeats.filter(({ framework }) => framework === chosen).map(({ test }) => test)
  })
  return selection === 'rest' ? covering : tests.filter((test) => !covering.includes(test))
}
