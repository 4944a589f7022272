import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { renderCode } from '../server/manual/renderCode.ts'

const PLUGIN_NAMES =
  /ResponsiveCollapse|responsive-collapse|containerRef|details|DetailsRow|^import \{$/

function renderInstallLine(): Promise<string> {
  const [line] = /^npm install git\+\S+/m.exec(readFileSync('../docs/install.md', 'utf8')) ?? []
  if (!line)
    throw new Error('The front page needs the "npm install git+…" line of docs/install.md.')
  return renderCode(line, {
    language: 'sh',
    caption: 'Install from your clone. It is not on npm yet.',
  })
}

function renderLiveSource(): Promise<string> {
  // The name that the install line gives the package.
  const source = readFileSync('front-page/LiveTable.tsx', 'utf8').replace(
    '@responsive-',
    'responsive-',
  )
  const caption = 'This table’s whole source. The plugin adds the marked lines.'
  return renderCode(source, { language: 'tsx', caption, marked: PLUGIN_NAMES })
}

/** Puts the manual's install line and the live table's source into the front page, coloured. */
export const snippetsPlugin = (): Plugin => ({
  name: 'front-page-snippets',
  async transformIndexHtml(page, { path }) {
    if (path !== '/index.html') return
    const snippets = (await renderInstallLine()) + (await renderLiveSource())
    return page.replace('<!-- snippets -->', () => snippets)
  },
})
