// The width chooses the columns: paging, searching and sorting leave them as they were.
import type { Page } from '@playwright/test'
import { expect, expectNoOverflow, test } from './fixtures'

/** The ids of the columns, as painted. */
const readColumns = (page: Page) =>
  page.getByRole('table').evaluate(async (table) => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)))
    return [...table.querySelectorAll('th')].map((header) => header.dataset.columnId!)
  })

/**
 * Runs in the page, with every row open. By how many pixels these rows would overflow if they had
 * the columns of an earlier table, given as HTML, and no value took more than four lines.
 */
function measureExcess(html: string) {
  const chosen = new DOMParser().parseFromString(html, 'text/html').querySelector('table')!
  const container = document.querySelector('[data-collapse]')!
  const ruler = document.body.appendChild(chosen.cloneNode() as HTMLTableElement)

  function measure(model: Element, content: Element) {
    const cell = model.cloneNode() as HTMLElement
    cell.append(...content.cloneNode(true).childNodes)
    for (const extra of cell.querySelectorAll('[data-folded-cells], .folded, .match'))
      extra.remove()
    cell.style.minWidth = cell.style.width = ''
    ruler.replaceChildren()
    const section = model.matches('th') ? ruler.createTHead() : ruler.createTBody()
    section.insertRow().append(cell)
    ruler.style.cssText = 'width: max-content'
    const tooTall = cell.offsetHeight + 3.5 * parseFloat(getComputedStyle(cell).lineHeight)
    let width = 0
    do ruler.style.width = `${(width += 2)}px`
    while (cell.offsetHeight > tooTall)
    return cell.getBoundingClientRect().width
  }

  const needs = [...chosen.querySelectorAll('th')].map((header) => {
    const inGrid = `td[data-column-id=${header.dataset.columnId}]`
    const values = container.querySelectorAll(
      `${inGrid}, [data-details-cell=${header.dataset.columnId}]`,
    )
    const model = chosen.querySelector(inGrid)!
    return Math.max(measure(header, header), ...[...values].map((value) => measure(model, value)))
  })
  ruler.remove()
  return needs.reduce((sum, need) => sum + need) - container.clientWidth
}

for (const example of ['countries', 'server-paginated', 'url-synced']) {
  for (const framework of ['react', 'vue', ...(example === 'countries' ? ['vanilla'] : [])]) {
    for (const width of [375, 1280]) {
      test(`${framework}: ${example} keeps its columns on other rows at ${width} px`, async ({
        page,
      }) => {
        test.slow()
        const table = page.getByRole('table')
        const range = page.getByRole('navigation', { name: 'Pages' }).getByRole('status')
        const toggleAll = () =>
          table.locator('tbody [data-details-toggle]').evaluateAll(async (toggles) => {
            for (const toggle of toggles) {
              toggle.click()
              await new Promise(requestAnimationFrame)
            }
          })

        async function open() {
          await page.goto(`/${framework}-${example}/`)
          await expect(range).toHaveText(/^1–/)
        }

        await page.setViewportSize({ width, height: 800 })
        await open()
        const chosen = await readColumns(page)
        const html = await table.evaluate((element) => element.outerHTML)
        const sortable = await table
          .locator('th:has(.sort-button)')
          .evaluateAll((headers) => headers.map((header) => header.dataset.columnId))

        /** Waits for the rows that an action brings. Resolves to their columns. */
        async function go(view: string, action: () => Promise<unknown>) {
          const readRows = () => table.locator('td[data-column-id=name]').allTextContents()
          const before = await readRows()
          await action()
          await expect.poll(readRows, view).not.toEqual(before)
          const columns = await readColumns(page)
          await expectNoOverflow(page)
          expect(chosen, view).toEqual(expect.arrayContaining(columns))
          if (columns.length < chosen.length) {
            await toggleAll()
            const excess = await page.evaluate(measureExcess, html)
            expect(excess, `${view} has only ${columns}, and room to spare`).toBeGreaterThan(
              -chosen.length,
            )
            await toggleAll()
          }
          return columns
        }

        for (const number of [2, 3, 4, 5]) {
          await go(`page ${number}`, () => page.getByRole('button', { name: 'Next page' }).click())
        }
        const search = page.getByRole('searchbox')
        await go('the search', () => search.fill('london'))
        expect(await go('the first page', () => search.clear())).toEqual(chosen)

        expect(sortable.length).toBeGreaterThan(1)
        // From the last, since the countries begin in the order of the first.
        for (const id of sortable.toReversed()) {
          const inHeader = table.locator(`th[data-column-id=${id}] .sort-button`)
          // The rows of the last sort may have had no room for this column.
          if (!(await inHeader.count())) await open()
          for (const time of ['once', 'twice']) {
            expect(await go(`sorted ${time} by ${id}`, () => inHeader.click())).toContain(id)
          }
        }
      })
    }
  }
}
