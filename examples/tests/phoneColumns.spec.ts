// A phone shows names and more on every page, however the user got there.
import type { Page } from '@playwright/test'
import { expect, expectNoOverflow, test } from './fixtures'

const EXAMPLES = {
  countries: { pageSize: 10, search: 'guinea', total: '250' },
  'server-paginated': { pageSize: 20, search: 'santa', total: '135,233' },
  'url-synced': { pageSize: 20, search: 'santa', total: '135,233' },
}

/** The data columns, as painted. */
const readColumns = (page: Page) =>
  page.getByRole('table').evaluate(async (table) => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
    return [...table.querySelectorAll<HTMLElement>('th[data-column-id]')]
      .map((header) => header.dataset.columnId!)
      .filter((id) => !['select', 'detailsToggle'].includes(id))
  })

for (const framework of ['react', 'vue']) {
  for (const [example, { pageSize, search, total }] of Object.entries(EXAMPLES)) {
    test(`${framework}: ${example} has names and another column on every page of a phone`, async ({
      page,
    }) => {
      const range = page.getByRole('navigation', { name: 'Pages' }).getByRole('status')
      const press = (name: string) => page.getByRole('button', { name }).click()

      async function expectColumns(view: string) {
        const columns = await readColumns(page)
        expect(columns[0], view).toBe('name')
        expect(columns.length, `${view} has ${columns}`).toBeGreaterThan(1)
        await expectNoOverflow(page)
        return columns
      }
      async function expectPage(number: number) {
        await expect(range).toHaveText(
          `${(number - 1) * pageSize + 1}–${number * pageSize} of ${total}`,
        )
        return expectColumns(`page ${number}`)
      }
      async function expectSearch() {
        await expect(range).not.toContainText(`of ${total}`)
        await expectColumns('the search')
      }

      await page.setViewportSize({ width: 375, height: 667 })
      await page.goto(`/${framework}-${example}/`)
      const fresh = await expectPage(1)
      for (const number of [2, 3, 4, 5, 6]) await press('Next page').then(() => expectPage(number))
      await page.getByRole('searchbox').fill(search)
      await expectSearch()
      await page.getByRole('searchbox').clear()
      expect(await expectPage(1)).toEqual(fresh)

      // The address has a history to go back through. The others go back with the pager.
      if (example === 'url-synced') {
        await page.goBack().then(expectSearch)
        for (const number of [6, 5, 4, 3, 2, 1]) await page.goBack().then(() => expectPage(number))
      } else {
        for (const number of [2, 3]) await press('Next page').then(() => expectPage(number))
        for (const number of [2, 1]) await press('Previous page').then(() => expectPage(number))
      }
      expect(await readColumns(page)).toEqual(fresh)
    })
  }
}
