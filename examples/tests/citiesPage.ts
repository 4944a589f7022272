import type { Page, Route } from '@playwright/test'
import { expect } from './fixtures'

const API = /\/api\/cities/

/** Drives any of the four pages that show cities from the API. */
export function citiesPage(page: Page) {
  const requests: Record<string, string>[] = []
  page.on('request', (request) => {
    if (!API.test(request.url())) return
    requests.push(Object.fromEntries(new URL(request.url()).searchParams))
  })
  const table = page.getByRole('table', { name: 'Cities' })
  const names = table.locator('td[data-column-id=name]')
  const button = (name: string) => page.getByRole('button', { name, exact: true })
  const header = (id: string) => table.locator(`th[data-column-id=${id}]`)
  const summary = table.locator('[data-details-summary]')

  return {
    requests,
    table,
    names,
    button,
    details: table.locator('[data-details-row]'),
    range: page.getByRole('navigation', { name: 'Pages' }).getByRole('status'),
    search: page.getByRole('searchbox'),
    pageSize: page.getByLabel('Rows per page'),
    min: page.getByLabel('Minimum population'),
    max: page.getByLabel('Maximum population'),
    checkbox: (name: string) => page.getByRole('checkbox', { name, exact: true }),
    header,

    /** On a phone they are folded away, also after a reload. */
    async showFilters() {
      await expect(table).toBeVisible()
      const toggle = page.getByRole('button', { name: /^Filters/, expanded: false })
      if (await toggle.isVisible()) await toggle.click()
    },

    /** Presses a column's sort button, in its header or, if it is collapsed, in the header row. */
    async sortBy(id: string) {
      const entry = table.locator(`[data-details-header=${id}]`)
      if ((await entry.count()) && (await entry.isHidden())) await summary.click()
      await entry.or(header(id)).getByRole('button').first().click()
    },

    /** The table says that it is sorted so, in the column's header or in the header row. */
    async expectSort(label: string, direction: 'ascending' | 'descending') {
      const inHeader = table.locator(`th[aria-sort=${direction}]`, { hasText: label })
      const inSummary = summary.filter({ hasText: `Sorted by ${label}, ${direction}` })
      await expect(inHeader.or(inSummary)).toBeVisible()
    },

    /** The table shows what the API answers to this query. */
    async expectRows(query: string) {
      const { rows } = await (await page.request.get(`/api/cities?${query}`)).json()
      expect(rows).not.toEqual([])
      // The country may be folded under a name.
      const readNames = () =>
        names.evaluateAll((cells) =>
          cells.map((cell) =>
            [...cell.childNodes]
              .filter((node) => node instanceof Text)
              .map((node) => node.data)
              .join(''),
          ),
        )
      await expect.poll(readNames).toEqual(rows.map((row) => row.name))
      await expect(table).toHaveAttribute('aria-busy', 'false')
    },

    /** Holds every request from now on. The function returned gives the next one held. */
    async holdRequests() {
      const held: Route[] = []
      await page.route(API, (route) => void held.push(route))
      return async () => {
        await expect.poll(() => held.length).toBeGreaterThan(0)
        return held.shift()!
      }
    },
  }
}
