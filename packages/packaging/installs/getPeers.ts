import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { ROOT } from '../run'
import type { App, Framework } from './apps'

/** Peers that only their own entries need. `hosts.test.ts` installs those. */
const HOST = /^(ma\w+-react-table|@nuxt\/ui)$/

/** As docs/install.md gives them. The manifests take any version, since hosts bring their own. */
const SUPPORTED: Record<string, string> = {
  '@tanstack/react-table': '^8.14.0 || ^9.2.4',
  '@tanstack/vue-table': '^8.15.0 || ^9.2.4',
}

/** What an app installs besides the library. The lowest versions are read from what we claim. */
export function getPeers({ major, peers }: App, framework: Framework): Record<string, string> {
  const file = join(ROOT, 'packages', framework, 'package.json')
  const { peerDependencies } = JSON.parse(readFileSync(file, 'utf8')) as {
    peerDependencies: Record<string, string>
  }
  const own = Object.entries(peerDependencies).filter(([name]) => !HOST.test(name))
  const entries = own.flatMap(([name, range]) => {
    const floors = (SUPPORTED[name] ?? range).match(/\d+\.\d+\.\d+/g)!
    const isTanStack = name.startsWith('@tanstack/')
    const lowest = isTanStack ? floors.find((floor) => floor.startsWith(`${major}.`))! : floors[0]!
    const version = peers === 'lowest' ? lowest : isTanStack ? `^${major}` : 'latest'
    const types = peers === 'lowest' ? `^${lowest}` : 'latest'
    return [[name, version], ...(name.startsWith('react') ? [[`@types/${name}`, types]] : [])]
  })
  return Object.fromEntries(entries)
}
