import type { Page } from '@playwright/test'
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'
import { expectCleanSweep } from './sweep'

const BY_PRIORITY =
  'name capital region area languages currencies neighbours subregion callingCode officialName domain code'.split(
    ' ',
  )

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true })
const header = (page: Page, id: string) => page.locator(`th[data-column-id=${id}]`)
const cells = (page: Page, id: string) => page.locator(`td[data-column-id=${id}]`)
const details = (page: Page, id: string) => page.locator(`[data-details-cell=${id}]`)

for (const example of ['react-countries', 'vue-countries', 'vanilla-countries']) {
  test.describe(example, () => {
    test.beforeEach(({ page }) => page.goto(`/${example}/`))

    test('stays tight through a sweep, and again with long text and open rows', async ({
      page,
    }) => {
      await expectCleanSweep(page, BY_PRIORITY)

      await page.getByRole('searchbox').fill('saint')
      await button(page, 'Phone').click()
      await button(page, 'Open all').click()
      await expect(details(page, 'officialName').filter({ hasText: 'Tristan' })).toBeVisible()
      await expectCleanSweep(page, BY_PRIORITY)
    })

    test('shows the subregion under the name on a phone, with no tap', async ({ page }) => {
      await button(page, 'Phone').click()
      await expect(cells(page, 'name').first().getByText('Southern Asia')).toBeVisible()
    })

    test('opens and closes all rows on a small phone, accessibly', async ({ page }) => {
      test.slow()
      await page.setViewportSize({ width: 320, height: 700 })
      await button(page, 'Open all').click()
      await expect(details(page, 'code')).toHaveCount(10)
      await page.getByText('Columns', { exact: true }).click()
      await expectNoOverflow(page)
      for (const colorScheme of ['light', 'dark'] as const) {
        await page.emulateMedia({ colorScheme, reducedMotion: 'reduce' })
        await expectAccessible(page)
      }
      await button(page, 'Close all').click()
      await expect(details(page, 'code')).toHaveCount(0)
    })

    test('sorts with empty values last both ways, by a collapsed column too', async ({ page }) => {
      const expectGapsLast = async () => {
        await button(page, 'Last page').click()
        await expect(cells(page, 'capital')).toHaveText([
          ...Array(5).fill(/\w/),
          ...Array(5).fill('—'),
        ])
        await button(page, 'First page').click()
      }
      await button(page, 'Capital').click()
      await expect(header(page, 'capital')).toHaveAttribute('aria-sort', 'ascending')
      await expect(cells(page, 'capital').first()).toHaveText('Abu Dhabi')
      await expectGapsLast()
      await header(page, 'capital').getByRole('button').click()
      await expect(header(page, 'capital')).toHaveAttribute('aria-sort', 'descending')
      await expect(cells(page, 'capital').first()).toHaveText('Zagreb')
      await expectGapsLast()

      await button(page, 'Phone').click()
      await expect(header(page, 'area')).toHaveCount(0)
      const names = cells(page, 'name')
      if (example === 'vanilla-countries') {
        await expect(page.getByLabel('Sort by')).toHaveValue('capital')
        await page.getByLabel('Sort by').selectOption('area')
        await expect(names.first()).toContainText('Russia')
        await button(page, 'Descending: reverse the sort').click()
      } else {
        await page.getByRole('slider').fill('280')
        await button(page, 'Sorted by Capital, descending').click()
        await button(page, 'Sort by Area (km²)').click()
        await expect(names.first()).toContainText('Russia')
        await page.getByRole('group', { name: 'Area' }).getByRole('button').click()
        await expect(page.locator('[data-details-summary]')).toContainText('Area (km²), ascending')
        await expectAccessible(page)
      }
      await expect(names.first()).toContainText('Vatican City')
    })

    test('pages, and searches collapsed columns without regard to accents', async ({ page }) => {
      const status = page.getByRole('status')
      await button(page, 'Phone').click()
      await expect(button(page, 'Previous page')).toBeDisabled()
      await button(page, 'Next page').click()
      await expect(status).toHaveText('11–20 of 250')
      await expect(cells(page, 'name').first()).toContainText('Argentina')

      await page.getByRole('searchbox').fill('icelandic krona')
      await expect(cells(page, 'name')).toHaveText([/Iceland/])
      await expect(status).toHaveText('1–1 of 1')
      await page.getByRole('searchbox').fill('<b>nowhere')
      await expect(page.getByText('No country matches')).toBeVisible()
      await expectNoOverflow(page)
    })

    test('keeps collapsed columns ticked, and gives a hidden one’s room to the next', async ({
      page,
    }) => {
      await page.getByRole('slider').fill('350')
      await button(page, 'Details for Albania').click()
      await expect(details(page, 'region')).toHaveText('Europe')

      await page.getByText('Columns', { exact: true }).click()
      await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(11)
      await page.getByRole('checkbox', { name: 'Capital' }).uncheck()
      await expect(header(page, 'region')).toBeVisible()
      await expect(header(page, 'capital').or(details(page, 'capital'))).toHaveCount(0)
      await page.keyboard.press('Escape')
      await expect(page.getByRole('checkbox')).toHaveCount(0)
    })

    test.describe(() => {
      test.use({ hasTouch: true })

      test('changes width by mouse, touch and keyboard, keeping the cells that stay', async ({
        page,
      }) => {
        const slider = page.getByRole('slider', { name: 'Width' })
        const expectWidth = async (width: number) => {
          await expect(page.locator('width-control > .card')).toHaveCSS('width', `${width}px`)
          await expect(page.getByText(`${width} px`)).toBeVisible()
        }
        const firstCell = await cells(page, 'name').first().elementHandle()
        const { x, y, width, height } = (await slider.boundingBox())!

        await page.mouse.move(x + width - 8, y + height / 2)
        await page.mouse.down()
        await page.mouse.move(x, y + height / 2, { steps: 4 })
        await page.mouse.up()
        await expectWidth(280)
        await expect(header(page, 'region')).toHaveCount(0)

        await slider.tap()
        await expect(header(page, 'region')).toBeVisible()
        await button(page, 'Tablet').tap()
        await expectWidth(768)
        await expect(button(page, 'Tablet')).toHaveAttribute('aria-pressed', 'true')

        await slider.press('ArrowLeft')
        await expectWidth(767)
        await button(page, 'Phone').press('Enter')
        await expectWidth(375)
        expect(await firstCell!.evaluate((cell) => cell.isConnected)).toBe(true)
      })
    })
  })
}

test('every page of countries fits a 320 px screen', async ({ page }) => {
  test.slow()
  await page.setViewportSize({ width: 320, height: 700 })
  await page.goto('/react-countries/')
  await button(page, 'Open all').click()
  for (let last = 10; last <= 250; last += 10) {
    await expect(page.getByRole('status')).toContainText(`–${last} of 250`)
    await expectNoOverflow(page)
    await page.getByLabel('Next page').dispatchEvent('click')
  }
})
