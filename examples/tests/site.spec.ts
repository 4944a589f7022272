// The manual, the source pages and the links between all pages.
import { readdirSync, readFileSync } from 'node:fs'
import { MOVED_ADDRESSES } from '../manual/movedAddresses'
import { expect, expectAccessible, test } from './fixtures'

const EXAMPLES = readdirSync('.').filter((name) => /^(react|vue|vanilla|next)-/.test(name))
const DOCS = readdirSync('../docs').filter((name) => name.endsWith('.md'))

/** Runs in the page. Reads that page, or the HTML of another. */
function readPage(html?: string) {
  const root = html ? new DOMParser().parseFromString(html, 'text/html') : document
  const read = (selector: string, name: string) =>
    [...root.querySelectorAll(selector)].map((element) => element.getAttribute(name)!)
  return { ids: read('[id]', 'id'), links: [...read('a', 'href'), ...read('img', 'src')] }
}

test('every link of the site leads to a page, and to its place on that page', async ({
  page,
  request,
  baseURL,
}) => {
  test.slow()
  // By path: the page that first linked it.
  const found = new Map([['/', 'the start']])
  const idsByPath = new Map<string, string[]>()
  const fragments: { from: string; to: URL }[] = []
  const linksByPath = new Map<string, string[]>()

  for (const [path, from] of found) {
    const response = await request.get(path)
    expect(response.status(), `${path}, linked from ${from}`).toBe(200)
    if (!response.headers()['content-type'].includes('html')) continue
    // The examples draw their links by script.
    const isRendered = /^\/(manual|source)\//.test(path)
    if (!isRendered) await page.goto(path).then(() => page.locator('h1').waitFor())
    const { ids, links } = await page.evaluate(readPage, isRendered ? await response.text() : '')
    idsByPath.set(path, ids)
    linksByPath.set(path, links)

    for (const link of links) {
      const to = new URL(link, baseURL + path)
      // Other servers are not ours to test.
      if (to.origin !== baseURL) continue
      if (!found.has(to.pathname)) found.set(to.pathname, path)
      if (to.hash) fragments.push({ from: path, to })
    }
  }

  const broken = fragments.filter(
    ({ to }) => !idsByPath.get(to.pathname)!.includes(decodeURIComponent(to.hash.slice(1))),
  )
  expect(broken.map(({ from, to }) => `${from} → ${to.pathname}${to.hash}`)).toEqual([])
  for (const name of DOCS) expect([...found.keys()]).toContain(`/manual/${name.slice(0, -3)}`)
  for (const name of EXAMPLES) {
    expect(linksByPath.get(`/${name}/`), name).toEqual(
      expect.arrayContaining(['/', '/manual/', `/source/examples/${name}`]),
    )
  }
})

test('the manual is searched from a phone, and a hit leads to its section', async ({ page }) => {
  await page.setViewportSize({ width: 320, height: 700 })
  await page.goto('/manual/')
  await expect(page.getByRole('heading', { level: 1 })).toBeInViewport()
  const search = async (text: string) => {
    await page.getByRole('searchbox').fill(text)
    await page.getByRole('searchbox').press('Enter')
    await page.waitForURL((url) => url.searchParams.get('q') === text)
  }

  await search('zzz')
  await expect(page.getByRole('main').getByRole('link', { name: 'Install' })).toBeVisible()
  await search('"><b>zzz {menu} $&')
  await expect(page.getByRole('main')).toContainText('all the words of “"><b>zzz {menu} $&”')
  await expect(page.getByRole('searchbox')).toHaveValue('"><b>zzz {menu} $&')
  await search('responsivePriorty')
  await expect(page.getByRole('main')).toContainText('responsivePriority')
  await search('database_auth')
  await expectAccessible(page)
  await page.getByRole('link', { name: 'The examples › The database' }).click()
  await expect(page.getByRole('heading', { name: 'The database' })).toBeInViewport()
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(320)
  await expectAccessible(page)
})

test('the manual is searched in the words that people use', async ({ page }) => {
  const hits = page.locator('.hits li')
  for (const typed of ['getting started', 'how to install', 'Installation', 'installing']) {
    await page.goto(`/manual/search?q=${typed}`)
    await expect(hits.getByRole('link').first(), typed).toHaveAttribute(
      'href',
      /^\/manual\/install#/,
    )
  }
  for (const [typed, found] of Object.entries({
    mobile: /phone/i,
    'horizontal scroll': /sideways|overflow/i,
    nextjs: /Next\.js/,
    'dark mode': /dark/i,
    rtl: /right-to-left|rtl/i,
    'print zzz': /print/i,
  })) {
    await page.goto(`/manual/search?q=${typed}`)
    await expect(hits.first(), typed).toContainText(found)
    await expect(hits.first(), typed).not.toContainText(/^\s*(The examples|The benchmark|Contrib)/)
    await expect(page.getByText('These have some')).toHaveCount(typed === 'print zzz' ? 1 : 0)
  }
})

test('an address that is cut short or ends in a slash leads to a page', async ({ page }) => {
  for (const typed of ['/manual/install/', '/manual/install.md']) {
    await page.goto(`${typed}#install`)
    await expect(page).toHaveURL('/manual/install#install')
  }
  for (const typed of ['/source', '/source/', '/source/examples/']) {
    await page.goto(typed)
    await expect(page.getByRole('link', { name: 'vue-countries' })).toHaveAttribute(
      'href',
      '/source/examples/vue-countries',
    )
  }
})

test('an old address of the manual leads to the new page and section', async ({ page }) => {
  for (const [old, now] of Object.entries({
    hosts: '/manual/frameworks',
    'other-features': '/manual/recipes#with-tanstacks-features',
    'server-pagination': '/manual/recipes#server-pagination',
    'small-hook/': '/manual/performance#the-small-hook',
    troubleshooting: '/manual/limits',
    'url-state.md': '/manual/recipes#open-rows-in-the-url',
    'v9#state': '/manual/install#tanstack-table-v9',
    'hosts#nuxt-ui': '/manual/frameworks?from=hosts#nuxt-ui',
    'server-pagination#the-cities-api': '/source/examples/README.md#the-cities-api',
    'details#cells-in-use': '/manual/limits#cells-in-use',
    '#speed': '/manual/#speed-and-size',
  })) {
    await page.goto(`/manual/${old}`, { waitUntil: 'commit' })
    await expect(page, old).toHaveURL(now)
    await expect(page.locator(now.includes('#') ? ':target' : 'h1'), old).toBeInViewport()
  }
})

test('every moved address leads to a section that exists', async ({ request }) => {
  const pages = new Map<string, string>()
  for (const address of MOVED_ADDRESSES.values()) {
    const [path, id] = address.split('#')
    if (!pages.has(path)) pages.set(path, await (await request.get(path)).text())
    expect(pages.get(path), address).toContain(id ? ` id="${id}"` : '<h1 id=')
  }
})

test('the menu has the pages that the README lists, and none for contributors', async ({
  page,
}) => {
  await page.goto('/manual/')
  const readLinks = (selector: string) =>
    page.locator(selector).evaluateAll((links) => links.map((link) => link.getAttribute('href')))
  const menu = await readLinks('aside a[href^="/"]')
  expect(menu).toEqual(['/manual/', ...(await readLinks('#manual + div a'))])
  expect(menu).toContain('/manual/limits')
  expect(menu).not.toContain('/manual/contributing')
  expect(menu).not.toContain('/manual/benchmark')
})

test('of the users’ pages, only Install gives the names of the tarballs', () => {
  const pages = ['README.md', ...DOCS.map((name) => `docs/${name}`)]
  const hasOtherName = (path: string) =>
    /@responsive-collapse\/(core|react|vue)/.test(readFileSync(`../${path}`, 'utf8'))
  expect(pages.filter(hasOtherName)).toEqual(['docs/install.md'])
})

test('Copy on a diff gives the code as it is afterwards', async ({ page, context }) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.goto('/manual/')
  const diff = page.locator('[data-language=diff]').first()
  const lines = await diff.locator('.line').allTextContents()
  const bySign = (sign: string) =>
    lines.filter((line) => line.startsWith(sign)).map((line) => line.slice(1))
  await diff.getByRole('button', { name: 'Copy' }).click()
  await expect(diff.getByRole('button')).toHaveText('Copied')
  const copied = (await page.evaluate(() => navigator.clipboard.readText())).split('\n')
  expect(bySign('+')).not.toEqual([])
  expect(copied).toEqual(expect.arrayContaining([...bySign('+'), ...bySign(' ')]))
  expect(copied).toHaveLength(lines.length - bySign('-').length)
})

test('an example’s source is whole and coloured, and is copied as it is', async ({
  page,
  context,
}) => {
  await context.grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.goto('/vue-countries/')
  await page.getByRole('link', { name: 'View the source' }).click()
  const files = page.getByRole('figure')
  for (const path of ['vue-countries/main.ts', 'shared/vue/HeaderCell.vue', 'styles/table.css']) {
    await expect(files.locator('figcaption', { hasText: path })).toHaveCount(1)
  }
  const colours = await files
    .first()
    .locator('.line span')
    .evaluateAll((words) => words.map((word) => getComputedStyle(word).color))
  expect(new Set(colours).size).toBeGreaterThan(3)

  await files.first().getByRole('button', { name: 'Copy' }).click()
  await expect(files.first().getByRole('button')).toHaveText('Copied')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe(
    readFileSync('vue-countries/CountriesTable.vue', 'utf8').trimEnd(),
  )
})

test('only the repository’s own text is shown', async ({ request }) => {
  for (const path of [
    '/manual/nope',
    '/manual/..%2FREADME',
    '/source/examples/nope.ts',
    '/source/examples/package.json/nope',
    '/source/examples/..%2Fpackage.json',
    '/source/examples/.cache/cities.db',
    '/source/examples/node_modules/hono/package.json',
    '/source/examples/dist',
    '/source/node_modules',
  ]) {
    expect((await request.get(path)).status(), path).toBe(404)
  }
})
