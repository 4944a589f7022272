// What the root's commands do. Each first installs the workspace, and needs only Node and npm.
// Arguments after `--` go to a task's last step.
import { provideChromium } from './chromium.js'
import { pnpm } from './runPnpm.js'

const QUIET = '--output-logs=errors-only'
const LIBRARY = './packages/*'

const turbo = (...args) => pnpm('exec', 'turbo', 'run', ...args)

/** Builds the packages in those folders, and all that they depend on. */
const build = (folder) => turbo('build', `--filter=${folder}`, QUIET)

/** Gets a browser once, before several test runners look for one at the same time. */
function prepareChromium() {
  try {
    process.env.CHROME_PATH = provideChromium()
  } catch (error) {
    console.error(error.message)
    process.exit(1)
  }
}

/** A task that builds what a package needs, and runs one of that package's scripts. */
const buildAndRun = (built, folder, script) => async (args) => {
  await build(built)
  await pnpm('--dir', folder, 'run', script, ...args)
}

const TASKS = {
  start: buildAndRun('./examples', 'examples', 'start'),
  'start:next': buildAndRun('./examples/next-ssr', 'examples/next-ssr', 'start'),
  bench: buildAndRun(LIBRARY, 'packages/benchmark', 'bench'),
  format: (args) => pnpm('exec', 'prettier', '--write', ...(args.length ? args : ['.'])),

  async check() {
    await turbo('typecheck', '--concurrency=2', QUIET)
    await pnpm('exec', 'node', 'examples/scripts/checkSnippets.js')
    await pnpm('exec', 'eslint', '.', '--max-warnings=0')
    await pnpm('exec', 'prettier', '--check', '.')
  },

  async test(args) {
    process.env.TEST_SELECTION = 'covering'
    await turbo('build', '--concurrency=2', QUIET)
    prepareChromium()
    await turbo('test', 'test:types', '--only', '--concurrency=2', '--continue', ...args)
  },

  async 'test:rest'(args) {
    process.env.TEST_SELECTION = 'rest'
    await build('./examples')
    prepareChromium()
    const filters = ['--filter=./packages/tests', '--filter=./examples']
    await turbo('test', '--only', ...filters, '--continue', ...args)
  },

  'test:library': (args) => pnpm('--dir', 'packages/tests', 'exec', 'vitest', 'run', ...args),
  'test:engines': (args) => pnpm('--dir', 'packages/tests', 'run', 'test:engines', ...args),
  'test:examples': buildAndRun('./examples', 'examples', 'test'),
  'test:next': buildAndRun('./examples/next-ssr', 'examples/next-ssr', 'test'),
  'test:packaging': buildAndRun(LIBRARY, 'packages/packaging', 'test'),
  'test:installs': buildAndRun(LIBRARY, 'packages/packaging', 'test:installs'),
}

const [name, ...args] = process.argv.slice(2)
if (!Object.hasOwn(TASKS, name)) {
  console.error(`There is no task "${name}". Choose from: ${Object.keys(TASKS).join(', ')}.`)
  process.exit(1)
}
await pnpm('install', '--frozen-lockfile')
await TASKS[name](args)
