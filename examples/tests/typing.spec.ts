// Searches and numbers, as people type them.
import { readWholeNumber } from '../shared/readNumber'
import { citiesPage } from './citiesPage'
import { expect, expectAccessible, test } from './fixtures'

const SEARCHES = {
  reunion: 'Réunion',
  curacao: 'Curaçao',
  'guinea bissau': 'Guinea-Bissau',
  tuerkiye: 'Türkiye',
  'washington dc': 'United States',
  'st georges': 'Grenada',
  '652,230': 'Afghanistan',
  '652 230': 'Afghanistan',
  '652230': 'Afghanistan',
  '17.098.242': 'Russia',
}

for (const [title, example] of [
  ['react: the countries', 'react-countries'],
  ['vue: the countries', 'vue-countries'],
  ['vanilla: the countries', 'vanilla-countries'],
  ['in the design system, the countries', 'react-design-system'],
]) {
  test(`${title} are found as typed, and Åland sorts with the A's`, async ({ page }) => {
    await page.goto(`/${example}/`)
    const rows = page.locator('tbody tr')
    const header = page.getByRole('columnheader', { name: /Country|Name/ })
    if (example !== 'react-design-system') await header.getByRole('button').click()
    await expect(header).toHaveAttribute('aria-sort', 'ascending')
    await expect(rows.nth(1)).toContainText('Åland Islands')

    for (const [typed, name] of Object.entries(SEARCHES)) {
      await page.getByRole('searchbox').fill(typed)
      await expect(rows.filter({ hasText: name }).first(), typed).toBeVisible()
      expect(await rows.count(), typed).toBeLessThan(4)
    }
  })
}

test('a number is read in any usual way of writing it, and never guessed', () => {
  for (const typed of [
    '1000000',
    '1,000,000',
    '1.000.000',
    ' 1 000 000 ',
    '1\u202f000\u202f000',
    "1'000'000",
    '10,00,000',
    '１００００００',
    '999999.5',
    '999999,5',
  ]) {
    expect(readWholeNumber(typed), typed).toEqual({ value: 1_000_000 })
  }
  expect(readWholeNumber('652,230')).toEqual({ value: 652_230 })
  expect(readWholeNumber(' ')).toEqual({})
  expect(readWholeNumber('652.230').problem).toContain('could mean 652,230 or 652.23')
  for (const typed of ['many', '-5', '1e6', '.', ',', '1,000.000', '1,00,0', '9'.repeat(20)]) {
    expect(readWholeNumber(typed), typed).toEqual({
      problem: expect.stringContaining('Cannot read'),
    })
  }
})

for (const framework of ['react', 'vue']) {
  test(`${framework}: a population is taken as typed, or the page says why not`, async ({
    page,
  }) => {
    const cities = citiesPage(page)
    const path = `/${framework}-url-synced/`
    await page.goto(path)
    // Each pause is long enough for the text so far to be read.
    await cities.min.pressSequentially('1')
    await expect(page).toHaveURL(`${path}?minPopulation=1`)
    await cities.min.pressSequentially('.000')
    await expect(page.getByRole('alert')).toContainText('“1.000” could mean 1,000 or 1.')
    await expect(page).toHaveURL(path)
    await expectAccessible(page)
    await cities.min.pressSequentially('.000')
    await expect(page).toHaveURL(`${path}?minPopulation=1000000`)
    await cities.expectRows('minPopulation=1000000')
    await expect(cities.min).toHaveValue('1.000.000')
    await expect(page.getByRole('alert')).toHaveCount(0)
    await page.goBack()
    await expect(cities.min).toHaveValue('')

    await cities.min.fill('652,230')
    await cities.max.fill('lots')
    await expect(page).toHaveURL(`${path}?minPopulation=652230`)
    await expect(page.getByRole('alert')).toContainText('Cannot read “lots”')
    await cities.button('Clear filters').click()
    for (const field of [cities.min, cities.max]) await expect(field).toHaveValue('')
  })
}
