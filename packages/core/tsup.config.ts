import { writeFile } from 'node:fs/promises'
import { libraryConfig } from '../../scripts/libraryConfig.js'

export default libraryConfig(['index', 'internal'], {
  publicDir: 'styles',
  // TypeScript 6 wants a declaration even for an import that only has side effects.
  onSuccess: () => writeFile('dist/styles.css.d.cts', 'export {}\n'),
})
