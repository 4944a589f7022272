import { readFileSync } from 'node:fs'
import { arch, cpus, totalmem, type } from 'node:os'

const PACKAGES = [
  '@tanstack/table-core',
  'react',
  'vue',
  'datatables.net-responsive-dt',
  'tabulator-tables',
]

function describePackage(name: string): string {
  const file = new URL(`../node_modules/${name}/package.json`, import.meta.url)
  const { version } = JSON.parse(readFileSync(file, 'utf8')) as { version: string }
  return `\`${name}\` ${version}`
}

export function describeRun(browserVersion: string, repeats: number): string {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GB`
  return (
    `Chromium ${browserVersion}, headless, on ${cpus()[0]?.model.trim()} ` +
    `(${cpus().length} cores, ${memory}, ${type()} ${arch()}). Samples per median: ${repeats}. ` +
    `With ${PACKAGES.map(describePackage).join(', ')}.`
  )
}
