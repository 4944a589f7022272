// Runs a command with TEST_SELECTION set, in any shell.
import { run } from './run.js'

const [selection, command, ...args] = process.argv.slice(2)

process.env.TEST_SELECTION = selection
await run(command, args)
