// Searches and numbers, as people type them.
import { readPrice, readWholeNumber } from '../shared/readNumber'
import { citiesPage } from './citiesPage'
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'

const SEARCHES = {
  reunion: 'Réunion',
  curacao: 'Curaçao',
  'guinea bissau': 'Guinea-Bissau',
  tuerkiye: 'Türkiye',
  'washington dc': 'United States',
  'st georges': 'Grenada',
  turkey: 'Türkiye',
  'u.s.a.': 'United States',
  'czech republic': 'Czechia',
  'st lucia': 'Saint Lucia',
  'St. Kitts & Nevis': 'Saint Kitts',
  holland: 'Netherlands',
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
    await page.getByRole('searchbox').fill('usa')
    await expect(rows.filter({ hasText: 'Washington' })).toBeVisible()
  })

  test(`${title} say why a row matched, unless the grid shows it`, async ({ page }) => {
    await page.setViewportSize({ width: 375, height: 700 })
    await page.goto(`/${example}/`)
    const lines = page.locator('.match')
    for (const [typed, name, ...expected] of [
      ['albanian lek', 'Albania', 'Currencies: Albanian lek'],
      ['652230', 'Afghanistan', 'Area (km²): 652,230'],
      ['turkey', 'Türkiye', 'Also called: Republic of Turkey'],
      ['iceland', 'Iceland'],
      ['', 'Afghanistan'],
    ]) {
      await page.getByRole('searchbox').fill(typed)
      await expect(page.locator('tbody tr').first()).toContainText(name)
      await expect(lines).toHaveText(expected)
      await expectNoOverflow(page)
    }
    await page.getByRole('searchbox').fill('albanian lek')
    await expect(lines).toBeVisible()
    await page.setViewportSize({ width: 1500, height: 700 })
    await expect(page.getByRole('columnheader', { name: 'Currencies' })).toBeVisible()
    await expect(lines).toHaveCount(0)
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
    '1.000.000,00',
  ]) {
    expect(readWholeNumber(typed), typed).toEqual({ value: 1_000_000 })
  }
  expect(readWholeNumber('652,230')).toEqual({ value: 652_230 })
  expect(readWholeNumber(' ')).toEqual({})
  expect(readWholeNumber('652.230')).toEqual({ value: 652_230 })
  for (const typed of ['1.5', '999999.5', '999999,5', '0.500']) {
    expect(readWholeNumber(typed)).toEqual({ problem: `“${typed}” is not a whole number.` })
  }
  for (const typed of ['many', '-5', '1e6', '.', ',', '1,000.000', '1,00,0', '9'.repeat(20)]) {
    expect(readWholeNumber(typed), typed).toEqual({
      problem: expect.stringContaining('Cannot read'),
    })
  }
})

test('a price is read with either decimal mark, and never guessed', () => {
  for (const typed of [
    '1234.5',
    '1234,50',
    '1,234.50',
    '1.234,50',
    '1 234,5',
    '€1234.50',
    '1234,50 €',
  ]) {
    expect(readPrice(typed), typed).toEqual({ value: 1234.5 })
  }
  expect(readPrice(',5')).toEqual({ value: 0.5 })
  for (const typed of ['1,234', '1.234']) {
    expect(readPrice(typed).problem).toContain('could mean 1234 or 1.234')
  }
  expect(readPrice('0.125').problem).toContain('more than two decimals')
  for (const typed of ['free', '€', '-1', '$5', '1,23,4', '1.234.56']) {
    expect(readPrice(typed).problem, typed).toContain('Cannot read')
  }
})

for (const framework of ['react', 'vue']) {
  test(`${framework}: an order's numbers are sent as they were meant, or the page says why not`, async ({
    page,
  }) => {
    await page.goto(`/${framework}-order-form/`)
    const quantity = page.getByLabel('Quantity of Gel pens')
    const price = page.getByLabel('Unit price of Desk lamp')
    const sent = page.getByRole('status')
    async function send(typedQuantity: string, typedPrice: string) {
      await quantity.fill(typedQuantity)
      await price.clear()
      await price.pressSequentially(typedPrice)
      await price.press('Enter')
    }

    await send('1.000', '19,99')
    await expect(sent).toContainText('pens.quantity=1000')
    await expect(sent).toContainText('lamp.price=19.99')
    await expect(page.locator('tfoot')).toContainText('€1,512.23')
    for (const [field, typed, problem] of [
      [price, ['1', '1,234'], 'could mean 1234 or 1.234'],
      [quantity, ['1.5', '2'], 'not a whole number'],
      [quantity, ['10 000', '2'], 'at most 9,999'],
    ] as const) {
      await send(typed[0], typed[1])
      await expect(field).toBeFocused()
      expect(await field.evaluate((input) => input.validationMessage)).toContain(problem)
      await expect(sent).toBeEmpty()
      await expect(page.locator('tfoot')).toContainText('—')
    }
  })

  test(`${framework}: a city with no known population does not show 0`, async ({ page }) => {
    await page.goto(`/${framework}-url-synced/?sort=population.asc&pageSize=2`)
    await expect(page.locator('td[data-column-id=population]')).toHaveText(['Unknown', 'Unknown'])
  })

  test(`${framework}: a population is taken as typed, or the page says why not`, async ({
    page,
  }) => {
    const cities = citiesPage(page)
    const path = `/${framework}-url-synced/`
    await page.goto(path)
    // Each pause is long enough for the text so far to be read.
    await cities.min.pressSequentially('1')
    await expect(page).toHaveURL(`${path}?minPopulation=1`)
    await cities.min.pressSequentially('.5')
    await expect(page.getByRole('alert')).toContainText('“1.5” is not a whole number.')
    await expect(page).toHaveURL(path)
    await expectAccessible(page)
    await cities.min.pressSequentially('00')
    await expect(page).toHaveURL(`${path}?minPopulation=1500`)
    await cities.min.pressSequentially('.000')
    await expect(page).toHaveURL(`${path}?minPopulation=1500000`)
    await cities.expectRows('minPopulation=1500000')
    await expect(cities.min).toHaveValue('1.500.000')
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
