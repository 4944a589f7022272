// Runs a command with CHROME_PATH set to a browser that starts, getting one if need be.
import { provideChromium } from './chromium.js'
import { run } from './run.js'

const [command, ...args] = process.argv.slice(2)

try {
  process.env.CHROME_PATH = provideChromium()
} catch (error) {
  console.error(error.message)
  process.exit(1)
}
await run(command, args)
