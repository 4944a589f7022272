import { join } from 'node:path'

/**
 * The environment of a browser under test. On Linux, where every engine finds its fonts through
 * fontconfig, the browser sees those of `fonts.conf` and none of the machine's.
 */
export const browserEnvironment = () => ({
  ...process.env,
  FONTCONFIG_FILE: join(import.meta.dirname, 'fonts.conf'),
})
