import { posix } from 'node:path'
import { markdown, type ParsedPage } from './parseMarkdown'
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

/** The HTML of the Markdown file at `path`. */
export async function renderMarkdown({ tokens }: ParsedPage, path: string): Promise<string> {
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
