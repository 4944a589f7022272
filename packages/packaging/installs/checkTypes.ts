import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { run } from '../run'

/** An error in another package's declarations, such as Vue's need for Node's types. */
const FOREIGN = /^(?!\S*responsive-collapse\/)\S*node_modules\//

/** Resolves to the declaration files that the compiler read, and rejects on an error in the app or in ours. */
export async function checkTypes(
  folder: string,
  module: string,
  moduleResolution: string,
): Promise<string> {
  const compilerOptions = {
    module,
    moduleResolution,
    target: 'es2022',
    jsx: 'react-jsx',
    lib: ['esnext', 'dom'],
    strict: true,
    noEmit: true,
    types: [],
    // Otherwise a declaration that does not suit a peer would turn into `any` unnoticed.
    skipLibCheck: false,
    skipDefaultLibCheck: true,
  }
  writeFileSync(join(folder, 'tsconfig.json'), JSON.stringify({ compilerOptions }))
  const output = await run(folder, 'vue-tsc', '--listFiles').catch(({ message }: Error) => message)
  const errors = output
    .split('\n')
    .filter((line) => /error TS\d+/.test(line) && !FOREIGN.test(line))
  if (errors.length) throw new Error(`With module ${module}:\n${errors.join('\n')}`)
  return output
}
