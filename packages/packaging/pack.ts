import { basename, join } from 'node:path'
import { pnpm, ROOT } from './run'

/** Packs a built folder of this repository as publishing would. Resolves to the tarball's path. */
export async function pack(folder: string, destination: string): Promise<string> {
  const source = join(ROOT, folder)
  const tarball = join(destination, `${basename(source)}.tgz`)
  await pnpm(source, 'pack', '--config.ignore-scripts=true', '--out', tarball)
  return tarball
}
