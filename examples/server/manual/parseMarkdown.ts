import GithubSlugger from 'github-slugger'
import MarkdownIt, { type Token } from 'markdown-it'
import { readText } from './repository'

// The README's picture is written in HTML.
export const markdown = new MarkdownIt({ html: true })

/** A heading, and the words under it as far as the next. */
export interface Section {
  id: string
  level: number
  heading: string
  text: string
}

export interface ParsedPage {
  title: string
  sections: Section[]
  tokens: Token[]
}

export function toPlainText({ type, content, children }: Token): string {
  if (type === 'inline') return children!.map(toPlainText).join('')
  if (type === 'softbreak') return ' '
  return ['text', 'code_inline', 'fence'].includes(type) ? content : ''
}

/** Reads a Markdown file. Headings get the ids that GitHub gives them, so one link works on both. */
export function parseMarkdown(path: string): ParsedPage {
  const tokens = markdown.parse(readText(path), {})
  const slugger = new GithubSlugger()
  const sections: Section[] = []
  for (const [index, token] of tokens.entries()) {
    const section = sections.at(-1)
    if (token.type === 'heading_open') {
      const heading = toPlainText(tokens[index + 1]!)
      const id = slugger.slug(heading)
      token.attrSet('id', id)
      sections.push({ id, level: token.markup.length, heading, text: '' })
    } else if (section && tokens[index - 1]?.type !== 'heading_open') {
      section.text += ` ${toPlainText(token)}`
    }
  }
  return { title: sections[0]?.heading ?? path, sections, tokens }
}
