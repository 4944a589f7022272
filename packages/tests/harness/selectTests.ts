// Narrows each browser file to the selection of this run. Vitest counts what is left out as skipped.
import { beforeAll, beforeEach, inject } from 'vitest'
import { findLeftOut } from '../../../scripts/testSelection.js'

/** As in the name of a suite: "react", or "'Vue': focus". */
const FRAMEWORK = /^'?(react|vue)'?(?=:| > )/i

const listTests = (task) => (task.type === 'test' ? [task] : task.tasks.flatMap(listTests))

const identify = ({ fullTestName: name }) => ({
  behaviour: name.replace(FRAMEWORK, ''),
  framework: name.match(FRAMEWORK)?.[0],
})

const { selection, run, runs, versionedFiles } = inject('testSelection')
let leftOut = []

// eslint-disable-next-line no-empty-pattern -- Vitest demands a pattern here
beforeAll(({}, file) => {
  const tests = listTests(file).filter(({ mode }) => mode === 'run')
  const turns = versionedFiles.includes(file.name) ? {} : { run, runs }
  leftOut = findLeftOut(tests, { selection, identify, ...turns })
})

beforeEach(({ task, skip }) => skip(leftOut.includes(task), `not in the selection "${selection}"`))
