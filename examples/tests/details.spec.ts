import type { Locator, Page } from '@playwright/test'
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'

const demo = (page: Page, name: string) => page.getByRole('region', { name, exact: true })
const button = (scope: Locator, name: string) => scope.getByRole('button', { name, exact: true })
const toggle = (scope: Locator, country: string) => button(scope, `Details for ${country}`)
/** The last column, so the first to collapse: one value for each open row. */
const currencies = (scope: Locator) => scope.locator('[data-details-cell=currencies]')

/** Canada is open from the start. */
const CAD = 'Canadian dollar'

for (const example of ['react-details', 'vue-details']) {
  test.describe(example, () => {
    test.beforeEach(({ page }) => page.goto(`/${example}/`))

    test('every demo starts collapsed with a row open, fits a phone and is accessible', async ({
      page,
    }) => {
      test.slow()
      await expect(page.getByRole('region')).toHaveCount(16)
      await expect(page.locator('[data-collapse=some], [data-collapse=stacked]')).toHaveCount(16)
      const closed = page
        .getByRole('region')
        .filter({ hasNot: page.locator('[data-details-cell]:visible') })
      await expect(closed.getByRole('heading')).toHaveText(['In a dialog'])
      await page.setViewportSize({ width: 320, height: 700 })
      await expect(page.locator('th[data-column-id=area]')).toHaveCount(0)
      await expectNoOverflow(page)
      await expectAccessible(page)
    })

    test('the index leads to each demo, and a demo to its source', async ({ page }) => {
      const links = page.getByRole('navigation', { name: 'Demos' }).getByRole('link')
      await expect(links).toHaveCount(16)
      await expect(page.locator('.way > h2')).toHaveText(await links.allTextContents())
      const way = demo(page, 'Custom content')
      await links.getByText('Custom content').click()
      await expect(way.getByRole('heading')).toBeInViewport()
      await way.getByRole('link', { name: 'CustomContent' }).click()
      await expect(page.locator('pre').first()).toContainText('<DetailsCell')

      await page.setViewportSize({ width: 375, height: 700 })
      await page.goto(`/${example}/#OwnCells`)
      await expect(demo(page, 'Your own cells').getByRole('heading')).toBeInViewport()
    })

    test('the app’s own cells show in details as they do in the grid', async ({ page }) => {
      const way = demo(page, 'Your own cells')
      await expect(way.locator('[data-details-cell=languages] .tags > *')).toHaveText([
        'English',
        'French',
      ])
      await button(way, 'Full').click()
      await expect(way.locator('td[data-column-id=languages] .tags').first()).toHaveText(
        'EnglishFrench',
      )
    })

    test('a cell with state of its own keeps its column in place until it is as it was', async ({
      page,
    }) => {
      const way = demo(page, 'A cell with state of its own')
      const stepper = way.getByRole('group', { name: 'Nights in Canada' })
      const header = way.getByRole('columnheader', { name: 'Nights' })
      await button(stepper, 'More').click()
      await button(way, 'Full').click()
      await expect(way.getByRole('columnheader', { name: 'Area' })).toBeVisible()
      await expect(header).toHaveCount(0)
      await expect(stepper.getByRole('status')).toHaveText('1')
      await button(stepper, 'Fewer').click()
      await button(way, 'Tablet').click()
      await expect(header).toBeVisible()
    })

    test('a toggle works at either end and in a cell, and goes when all fits', async ({ page }) => {
      const places = [
        ['Toggle in the first column', 'td:first-child[data-column-id=detailsToggle]'],
        ['Toggle in the last column', 'td:last-child[data-column-id=detailsToggle]'],
        ['Toggle inside a cell', 'td[data-column-id=name]'],
      ]
      for (const [name, cell] of places) {
        const way = demo(page, name)
        await toggle(way.locator(cell), 'Japan').click()
        await toggle(way.locator(cell), 'Peru').press('Enter')
        await expect(currencies(way)).toHaveText([CAD, 'Japanese yen', 'Peruvian sol'])
        await button(way, 'Full').click()
        await expect(way.locator('[data-details-toggle], [data-details-row]')).toHaveCount(0)
      }
    })

    test('rows open by a click, one at a time, always, or all at once', async ({ page }) => {
      const byClick = demo(page, 'Click on the row')
      await byClick.getByRole('checkbox', { name: 'Save Japan' }).check()
      await byClick.getByRole('cell', { name: 'Nairobi' }).click()
      await expect(currencies(byClick)).toHaveText([CAD, 'Kenyan shilling'])
      await toggle(byClick, 'Kenya').click()
      await expect(currencies(byClick)).toHaveText([CAD])

      const single = demo(page, 'One at a time')
      await toggle(single, 'Japan').click()
      await toggle(single, 'Peru').click()
      await expect(currencies(single)).toHaveText(['Peruvian sol'])

      const always = demo(page, 'Always open')
      await expect(currencies(always)).toHaveCount(4)
      await expect(always.getByRole('table').getByRole('button')).toHaveCount(0)

      const all = demo(page, 'All at once')
      await button(all, 'Details for all rows').click()
      await expect(currencies(all)).toHaveCount(4)
      await button(all, 'Details for all rows').click()
      await expect(currencies(all)).toHaveCount(0)
    })

    test('one set of columns is a table where it fits, and a list where it does not', async ({
      page,
    }) => {
      const way = demo(page, 'A table and a phone list')
      await expect(way.locator('td[data-column-id=name] dd').first()).toHaveText('North America')
      await button(way, 'Add to trip').first().click()
      await button(way, 'Full').click()
      await expect(way.getByRole('columnheader')).toHaveCount(6)
      await expect(way.getByRole('table').getByRole('definition')).toHaveCount(0)
      await expect(button(way, 'Add to trip').first()).toHaveAttribute('aria-pressed', 'true')
    })

    test('details show as cards, as custom content and in a CSS grid', async ({ page }) => {
      const cards = demo(page, 'Cards on a phone')
      await expect(cards.getByRole('columnheader')).toHaveText(['Country'])
      await expect(cards.getByRole('table').getByRole('definition')).toHaveCount(4 * 5)
      await button(cards, 'Tablet').click()
      await expect(cards.getByRole('columnheader', { name: 'Capital' })).toBeVisible()

      const custom = demo(page, 'Custom content')
      await toggle(custom, 'Kenya').click()
      await expect(custom.locator('.tiles').last()).toContainText('Dial +254 to call Kenya.')
      await expect(currencies(custom)).toHaveText([CAD, 'Kenyan shilling'])

      const grid = demo(page, 'Divs and CSS grid')
      await toggle(grid, 'Kenya').click()
      await expect(currencies(grid)).toHaveText([CAD, 'Kenyan shilling'])
      const [head, value] = await Promise.all(
        ['Capital', 'Lima'].map((text) => grid.getByText(text, { exact: true }).boundingBox()),
      )
      expect([value!.x, value!.width]).toEqual([head!.x, head!.width])
      await button(grid, 'Full').click()
      await expect(grid.getByRole('columnheader')).toHaveText([
        /Country/,
        /Capital/,
        /Subregion/,
        /Area/,
        /Languages/,
        /Currencies/,
      ])
    })

    test('a dialog shows the details, and gives focus back', async ({ page }) => {
      const way = demo(page, 'In a dialog')
      const dialog = way.getByRole('dialog', { name: 'Japan' })
      for (const close of [
        () => page.keyboard.press('Escape'),
        () => button(dialog, 'Close').click(),
      ]) {
        await toggle(way, 'Japan').press('Enter')
        await expect(currencies(dialog)).toHaveText(['Japanese yen'])
        await close()
        await expect(toggle(way, 'Japan')).toHaveAttribute('aria-expanded', 'false')
        await expect(toggle(way, 'Japan')).toBeFocused()
      }

      // As when a phone is turned: every column fits, so the dialog has nothing left to show.
      await button(way, 'Full').click()
      await page.setViewportSize({ width: 400, height: 700 })
      await toggle(way, 'Japan').click()
      await expect(dialog).toBeVisible()
      await page.setViewportSize({ width: 1000, height: 700 })
      await expect(dialog).toHaveCount(0)
      await expect(way.locator('tr:focus-within')).toContainText('Japan')

      await page.setViewportSize({ width: 400, height: 700 })
      await expect(toggle(way, 'Japan')).toHaveAttribute('aria-expanded', 'false')
      await expect(dialog).toHaveCount(0)
    })

    test("printing opens no dialog, and has every row's details once", async ({ page }) => {
      const way = demo(page, 'In a dialog')
      await expect(toggle(way, 'Japan')).toBeVisible()
      await way.evaluate((element) =>
        matchMedia('print').addEventListener('change', ({ matches }) => {
          if (!matches) return
          const names = (selector) =>
            [...element.querySelectorAll(selector)].map((each) => each.ariaLabel)
          const lists = element.querySelectorAll('[data-details-list]').length
          window.printed = { dialogs: names('dialog'), lists }
        }),
      )
      const lists = await way.locator('[data-details-toggle]').count()
      await page.pdf()
      expect(await page.evaluate('printed')).toEqual({ dialogs: [], lists })

      await toggle(way, 'Japan').click()
      await expect(way.locator('[data-details-list]')).toHaveCount(1)
      await page.pdf()
      expect(await page.evaluate('printed')).toEqual({ dialogs: ['Japan'], lists })
    })

    test('a field stays while it has the caret, and then moves with its text', async ({ page }) => {
      const way = demo(page, 'Editable cells')
      const note = (place: string) =>
        way.locator(place).getByRole('textbox', { name: 'Note on Canada' })
      const [inDetails, inGrid] = [note('[data-details-cell]'), note('td[data-column-id]')]
      await way.getByRole('checkbox', { name: 'Visited Canada' }).check()
      await button(way, 'Full').click()
      await page.setViewportSize({ width: 400, height: 700 })
      await inDetails.pressSequentially('Go in')

      await page.setViewportSize({ width: 1000, height: 700 })
      await expect(way.getByRole('columnheader', { name: 'Area' })).toBeVisible()
      await expect(inDetails).toBeFocused()
      await page.keyboard.type(' May')
      await way.getByRole('heading').click()
      await expect(inGrid).toHaveValue('Go in May')
      await page.setViewportSize({ width: 400, height: 700 })
      await expect(inDetails).toHaveValue('Go in May')
      await expect(way.getByRole('checkbox', { name: 'Visited Canada' })).toBeChecked()
    })

    test('a sort by a collapsed column shows and can be reversed', async ({ page }) => {
      const way = demo(page, 'Sort by a collapsed column')
      const names = way.locator('td[data-column-id=name]')
      await expect(names).toHaveText([/Canada/, /Peru/, /Kenya/, /Japan/])
      await expect(way.getByRole('columnheader', { name: 'Area' })).toHaveCount(0)
      await button(way, 'Sorted by Area (km²), descending').click()
      await way.getByRole('group', { name: 'Area' }).getByRole('button').click()
      await expect(way.locator('[data-details-summary]')).toContainText('Area (km²), ascending')
      await expect(names).toHaveText([/Japan/, /Kenya/, /Peru/, /Canada/])
    })
  })
}
