import { expect, test } from '../sweep/test'
import { testRecipe } from '../sweep/testRecipe'

testRecipe()

test("a server's first paint has the columns that the fit then chooses", async ({ page }) => {
  let releaseScripts = () => {}
  const released = new Promise<void>((resolve) => (releaseScripts = resolve))
  await page.route('**/*.js', (route) => released.then(() => route.continue()))
  await page.goto('./server.html', { waitUntil: 'commit' })

  async function expectColumnsByWidth(): Promise<void> {
    for (const [width, headers] of [
      [1280, ['Name', 'Role', 'City', 'Email', 'Phone', 'Joined']],
      [375, ['Name']],
      [700, ['Name', 'Role', 'City']],
    ] as const) {
      await page.setViewportSize({ width, height: 900 })
      await expect(page.locator('th:visible')).toHaveText([...headers])
      await expect(page.locator('tbody tr').first().locator('td:visible')).toHaveCount(
        headers.length,
      )
    }
  }

  await expectColumnsByWidth()
  await expect(page.locator('th')).toHaveCount(6)

  releaseScripts()
  await expect(page.locator('th')).toHaveCount(3)
  await expect(page.locator('[data-collapse-styles]')).toHaveCount(0)
  await expectColumnsByWidth()
})
