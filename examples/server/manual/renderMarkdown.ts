import type { Token } from 'markdown-it'
import { posix } from 'node:path'
import { markdown, toPlainText, type ParsedPage } from './parseMarkdown'
import { renderCode } from './renderCode'
import { toUrl } from './repository'

// A wide table scrolls in a box of its own, which a keyboard can reach.
markdown.renderer.rules.table_open = () => '<div class="card wide" tabindex="0"><table>'
markdown.renderer.rules.table_close = () => '</table></div>'

/** Turns a link between the repository's files into one between the site's pages. */
function resolveLink(link: string, from: string): string {
  if (/^([a-z]+:|[#/])/.test(link)) return link
  const [file = '', fragment] = link.split('#')
  const url = toUrl(posix.join(posix.dirname(from), file).replace(/\/$/, ''))
  return fragment ? `${url}#${fragment}` : url
}

/** Gives each cell of a table its column's name, which a phone shows above it. */
function labelCells(tokens: Token[]): void {
  let labels: string[] = []
  let column = 0
  for (const [index, token] of tokens.entries()) {
    if (token.type === 'table_open') labels = []
    if (token.type === 'tr_open') column = 0
    if (token.type === 'th_open') labels.push(toPlainText(tokens[index + 1]!))
    if (token.type === 'td_open') token.attrSet('data-label', labels[column++] ?? '')
  }
}

/** The HTML of the Markdown file at `path`. */
export async function renderMarkdown({ tokens }: ParsedPage, path: string): Promise<string> {
  labelCells(tokens)
  for (const token of tokens.flatMap((block) => [block, ...(block.children ?? [])])) {
    for (const name of ['href', 'src']) {
      const link = token.attrGet(name)
      if (link) token.attrSet(name, resolveLink(String(link), path))
    }
    if (token.type.startsWith('html_')) {
      token.content = token.content.replace(/(?<= (href|src)=")[^"]+/g, (link) =>
        resolveLink(link, path),
      )
    } else if (token.type === 'fence') {
      token.type = 'html_block'
      token.content = await renderCode(token.content, { language: token.info.trim() })
    }
  }
  return markdown.renderer.render(tokens, markdown.options, {})
}
