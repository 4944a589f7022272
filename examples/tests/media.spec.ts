import { expect, test } from './fixtures'

const styleOf = (locator, property) =>
  locator.first().evaluate((element, name) => getComputedStyle(element)[name], property)

test.use({ viewport: { width: 375, height: 800 } })

for (const framework of ['react', 'vue']) {
  test.describe(`${framework}: the stylesheet's media`, () => {
    test.beforeEach(({ page }) => page.goto(`/${framework}-countries/`))

    test('details open with an animation, unless motion is reduced', async ({ page }) => {
      await page.locator('[data-details-toggle]').first().click()
      const panel = page.locator('[data-details-panel]')
      expect(await styleOf(panel, 'animationName')).toBe('rc-open')
      await page.emulateMedia({ reducedMotion: 'reduce' })
      expect(await styleOf(panel, 'animationName')).toBe('none')
    })

    test('toggles keep an edge in forced colours', async ({ page }) => {
      const toggle = page.locator('[data-details-toggle]')
      expect(await styleOf(toggle, 'outlineStyle')).toBe('none')
      await page.emulateMedia({ forcedColors: 'active' })
      expect(await styleOf(toggle, 'outlineStyle')).toBe('solid')
    })

    test('printing has every column of every row', async ({ page }) => {
      await expect(page.locator('[data-collapse=some]')).toBeVisible()
      await page.evaluate(() =>
        matchMedia('print').addEventListener('change', ({ matches }) => {
          if (!matches) return
          const count = (selector) => document.querySelectorAll(selector).length
          window.printed =
            count('tbody > tr:not([data-details-row]) > *') +
            count('dd') -
            count('[data-details-toggle]')
        }),
      )
      await page.pdf()
      const rows = await page.locator('[data-details-toggle]').count()
      expect(await page.evaluate('printed')).toBe(rows * 12)
      await expect(page.locator('[data-details-panel]')).toHaveCount(0)
    })
  })
}
