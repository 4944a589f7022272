import { readFileSync } from 'node:fs'
import type { Plugin } from 'vite'
import { readInstallLine } from '../server/manual/readInstallLine.ts'
import { renderCode } from '../server/manual/renderCode.ts'

const PLUGIN_NAMES =
  /ResponsiveCollapse|responsive-collapse|containerRef|details|DetailsRow|^import \{$/

function renderInstallLine(): Promise<string> {
  return renderCode(readInstallLine(), {
    language: 'sh',
    caption: 'Install from your clone. It is not on npm yet.',
  })
}

function renderLiveSource(): Promise<string> {
  const source = readFileSync('front-page/LiveTable.tsx', 'utf8')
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
