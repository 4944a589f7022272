import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** Every copy of every package under a folder, as `name@version`. Links are not followed. */
export function listInstalled(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    const path = join(folder, entry.name)
    if (entry.isDirectory()) return listInstalled(path)
    if (!/node_modules[/\\](@[^/\\]+[/\\])?[^/\\]+[/\\]package\.json$/.test(path)) return []
    const { name, version } = JSON.parse(readFileSync(path, 'utf8')) as Record<string, string>
    return [`${name}@${version}`]
  })
}
