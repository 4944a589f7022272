import type { Reporter, TestCase } from '@playwright/test/reporter'
import { findLeftOut, readSelection } from '../../scripts/testSelection.js'

/** As in the title of a group or a test: "vue", "react-details" or "react: the order form". */
const FRAMEWORK = /^(react|vue|vanilla)\b/
/** A story that is told on a phone and again on a desktop. */
const WIDTH = / at \d+ px$/

function identify(test: TestCase) {
  // The path begins with the root, the project and the file.
  const title = test.titlePath().slice(3).join(' > ')
  return {
    behaviour: title.replace(FRAMEWORK, '').replace(WIDTH, ''),
    framework: [title.match(FRAMEWORK)?.[0], title.match(WIDTH)?.[0]].join(),
  }
}

/** Narrows the run to the selection that TEST_SELECTION names. */
export default class SelectionReporter implements Reporter {
  async preprocess({ suite, testRun }) {
    const selection = readSelection()
    for (const file of suite.suites.flatMap((project) => project.suites)) {
      findLeftOut(file.allTests(), { selection, identify }).forEach((test) => testRun.exclude(test))
    }
  }

  printsToStdio = () => false
}
