import { readText } from './repository.ts'

/** The command that installs the library, as the manual gives it. */
export function readInstallLine(): string {
  const [line] = /^npm install git\+\S+/m.exec(readText('docs/install.md')) ?? []
  if (!line) throw new Error('The site needs the "npm install git+…" line of docs/install.md.')
  return line
}
