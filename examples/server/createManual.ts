import { Hono } from 'hono'
import { html, raw } from 'hono/html'
import { readFileSync } from 'node:fs'
import { join, posix } from 'node:path'
import { MOVED_ADDRESSES } from '../manual/movedAddresses'
import { colourFile } from './manual/colourFile'
import { listPages } from './manual/listPages'
import { listSource } from './manual/listSource'
import { parseMarkdown } from './manual/parseMarkdown'
import { renderMarkdown } from './manual/renderMarkdown'
import { renderSetUp } from './manual/renderSetUp'
import { CODE_FOLDERS, getKind, listFolder, readBytes, toUrl } from './manual/repository'
import { searchManual } from './manual/searchManual'
import {
  manualMenu,
  MAX_SEARCH_LENGTH,
  searchResults,
  sourceFiles,
  sourceIndex,
  sourceMenu,
  type Markup,
} from './manual/views'

/**
 * The manual under /manual, and the repository's code under /source. Both are rendered from their
 * files on request, so the build and the start take no longer. `root` has the built pages.
 */
export function createManual(root: string): Hono {
  /** Fills the gaps in manual/index.html. */
  async function toPage(title: string, menu: Markup, content: Markup): Promise<string> {
    const parts: Record<string, unknown> = {
      title: await html`${title}`,
      menu: await menu,
      content: await content,
    }
    const template = readFileSync(join(root, 'manual/index.html'), 'utf8')
    return template.replace(/\{(title|menu|content)\}/g, (_, name: string) => String(parts[name]))
  }

  async function showMarkdown(path: string): Promise<string> {
    const page = parseMarkdown(path)
    const content = html`${raw(await renderMarkdown(page, path))}`
    return toPage(page.title, manualMenu(listPages(), toUrl(path)), content)
  }

  async function showSource(path: string): Promise<string> {
    const paths = listSource(path)
    const files = await Promise.all(paths.map(colourFile))
    const [top, folder] = path.split('/')
    const isExample = top === 'examples' && getKind(`examples/${folder}/index.html`) === 'text'
    const base = getKind(path) === 'folder' ? path : posix.dirname(path)
    const name = path.replace(/^examples\//, '')
    const setUp = isExample && name === folder ? await renderSetUp(name, paths) : undefined
    return toPage(
      name,
      sourceMenu(base, files),
      sourceFiles(name, files, isExample ? `/${folder}/` : undefined, setUp),
    )
  }

  function showFolders(folders: string[]): Promise<string> {
    const content = sourceIndex(folders.map((folder) => [folder, listFolder(folder)]))
    return toPage('Source', manualMenu(listPages(), ''), content)
  }

  return (
    new Hono()
      .get('/manual/', async (c) => c.html(await showMarkdown('README.md')))
      .get('/manual/index.html', (c) => c.redirect('/manual/'))
      // As people type a page's address, or copy it from a link between the files.
      .get('/manual/:typed{[\\w-]+(?:/|\\.md)}', (c) => {
        const name = c.req.param('typed').replace(/\/$|\.md$/, '')
        return c.redirect(`/manual/${name}${new URL(c.req.url).search}`)
      })
      .get('/manual/search', async (c) => {
        const search = (c.req.query('q') ?? '').trim().slice(0, MAX_SEARCH_LENGTH)
        const pages = listPages()
        const results = searchResults(search, searchManual(pages, search))
        return c.html(await toPage('Search', manualMenu(pages, '', search), results))
      })
      .get('/manual/:name', async (c, next) => {
        const name = c.req.param('name')
        const path = `docs/${name}.md`
        if (getKind(path) === 'text') return c.html(await showMarkdown(path))
        // A redirect with no fragment keeps the old one, from which manual/main.ts finds the section.
        const [page] = MOVED_ADDRESSES.get(name)?.split('#') ?? []
        return page ? c.redirect(`${page}?from=${name}`) : next()
      })
      .get('/source', (c) => c.redirect('/source/'))
      .get('/source/', async (c) => c.html(await showFolders(CODE_FOLDERS)))
      .get('/source/:path{.+}', async (c, next) => {
        const path = c.req.param('path').replace(/\/$/, '')
        const kind = getKind(path)
        if (!kind) return next()
        // A whole top folder, such as packages/, is too much for one page.
        if (kind === 'folder' && !path.includes('/')) return c.html(await showFolders([path]))
        if (kind === 'picture') return c.body(readBytes(path), 200, { 'Content-Type': 'image/png' })
        return c.html(await (path.endsWith('.md') ? showMarkdown(path) : showSource(path)))
      })
  )
}
