// The markup of the manual's pages. `html` escapes every value but those in `raw`.
import { html, raw } from 'hono/html'
import type { SourceFile } from './colourFile'
import type { ManualPage } from './listPages'
import type { Found } from './searchManual'

export type Markup = ReturnType<typeof html>

export const MAX_SEARCH_LENGTH = 100

const link = (url: string, text: string, isCurrent = false): Markup =>
  html`<li><a href="${url}" aria-current="${isCurrent && 'page'}">${text}</a></li>`

/** manual/main.ts folds it on a phone. */
const menu = (name: string, items: Markup[]): Markup =>
  html`<nav aria-label="${name}">
    <details open>
      <summary class="button">${name}</summary>
      <ul>
        ${items}
      </ul>
    </details>
  </nav>`

export function manualMenu(pages: ManualPage[], url: string, search = ''): Markup {
  const listed = pages.filter(({ isInMenu }) => isInMenu)
  const items = listed.map((page) => {
    if (page.url !== url) return link(page.url, page.title)
    const headings = page.sections.filter(({ level }) => level === 2)
    return html`${link(page.url, page.title, true)}
      <li>
        <ul>
          ${headings.map(({ id, heading }) => link(`#${id}`, heading))}
        </ul>
      </li>`
  })
  return html`<form role="search" action="/manual/search">
      <input
        class="input"
        type="search"
        name="q"
        value="${search}"
        maxlength="${MAX_SEARCH_LENGTH}"
        aria-label="Search the manual"
        placeholder="Search the manual"
      />
      <button class="button">Search</button>
    </form>
    ${menu('Contents', items)}`
}

const nextSteps = (): Markup =>
  html`<p>Try another word, or the name of an option. Or start from one of these:</p>
    <ul>
      ${link('/manual/', 'What it does, and a whole table')} ${link('/manual/install', 'Install')}
      ${link('/#examples', 'The examples')}
    </ul>`

export function searchResults(search: string, { hits, isPartial }: Found): Markup {
  const items = hits.map(
    ({ url, title, excerpt }) =>
      html`<li>
        <a href="${url}">${title}</a>
        <p>${excerpt}</p>
      </li>`,
  )
  const nothing = search ? `Nothing has all the words of “${search}”.` : 'Type a word or a name.'
  if (hits.length === 0) {
    return html`<h1>Search</h1>
      <p>${nothing}</p>
      ${nextSteps()}`
  }
  return html`<h1>Search</h1>
    ${isPartial && html`<p>${nothing} These have some of them.</p>`}
    <ol class="hits">
      ${items}
    </ol>`
}

/** Links to what is in each of these folders. */
export const sourceIndex = (folders: [name: string, paths: string[]][]): Markup =>
  html`<h1>Source</h1>
    ${folders.map(
      ([name, paths]) =>
        html`<h2>${name}</h2>
          <ul>
            ${paths.map((path) => link(`/source/${path}`, path.slice(name.length + 1)))}
          </ul>`,
    )}`

/** Lists files by their paths from the folder `base`, or from examples/ if they are outside it. */
export const sourceMenu = (base: string, files: SourceFile[]): Markup =>
  menu(
    'Files',
    files.map(({ path }) =>
      link(`#${path}`, path.replace(`${base}/`, '').replace(/^examples\//, '')),
    ),
  )

export function sourceFiles(
  name: string,
  files: SourceFile[],
  exampleUrl?: string,
  setUp?: string,
): Markup {
  return html`<h1>${name}</h1>
    <p class="lead">
      ${files.length > 1 && 'Its own code comes first, and then the files that it imports.'}
      ${exampleUrl && html`<a href="${exampleUrl}">Open the example</a>`}
      ${setUp && html`· <a href="#run">Run it yourself</a>`}
    </p>
    ${files.map(({ path, code }) => html`<div id="${path}">${raw(code)}</div>`)}
    ${
      setUp &&
      html`<h2 id="run">Run it yourself</h2>
        <p>In a new folder, save each file of this page under its path. Then run the commands.</p>
        ${raw(setUp)}`
    }`
}
