import { readLink, writeLink } from '../shared/cities/cityLink'
import { toQueryString } from '../shared/cities/cityRequest'
import { citiesPage } from './citiesPage'
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'

// These tests count history entries, which a reused window keeps.
test.use({ reuseContext: false })

const parse = (search) => readLink(Object.fromEntries(new URLSearchParams(search)))
const write = (state) => Object.entries(writeLink(state)).filter(([, value]) => value !== null)

// People have saved links like these. Add to the list, and never change a line of it.
const SAVED_LINKS = {
  '': 'page=1&pageSize=20&sort=population.desc',
  'page=3&pageSize=50': 'page=3&pageSize=50&sort=population.desc',
  'sort=region.asc,name.desc': 'page=1&pageSize=20&sort=region.asc,name.desc',
  'sort=none': 'page=1&pageSize=20&sort=id.asc',
  'q=s%C3%A3o+paulo': 'page=1&pageSize=20&q=são paulo&sort=population.desc',
  'region=Asia,Europe&minPopulation=0&maxPopulation=5000':
    'page=1&pageSize=20&region=Asia,Europe&minPopulation=0&maxPopulation=5000&sort=population.desc',
  'hide=country,population,region,subregion,kind,latitude,longitude,currencies,languages&open=all':
    'page=1&pageSize=20&sort=population.desc',
  'sort=country.asc,subregion.asc,kind.asc,latitude.asc,longitude.asc,population.asc&open=745044,1796236':
    'page=1&pageSize=20&sort=country.asc,subregion.asc,kind.asc,latitude.asc,longitude.asc,population.asc',
}
const FULL_LINK =
  '?page=2&pageSize=10&sort=name.desc&q=san&region=Americas,Europe&minPopulation=500000&maxPopulation=5000000&hide=kind,languages&open=5391811'

test('saved links keep their meaning, and are written as they were', () => {
  for (const [link, request] of Object.entries(SAVED_LINKS)) {
    expect(toQueryString(parse(link))).toBe(String(new URLSearchParams(request)))
    expect(write(parse(link))).toEqual([...new URLSearchParams(link)])
  }
})

test('whatever makes no sense in a link falls back to its default', () => {
  for (const link of [
    'page=0&pageSize=0&sort=nope.asc&region=Atlantis&minPopulation=-1&hide=name&open=__proto__',
    'page=abc&pageSize=201&sort=languages.asc&maxPopulation=1.5&hide=detailsToggle&open=,',
    `page=${'9'.repeat(30)}&sort=name`,
  ]) {
    expect(parse(link)).toEqual(parse(''))
  }
  expect(parse('sort=nope.asc,name.asc,name.desc').sorting).toEqual([{ id: 'name', desc: false }])
  expect(parse(`q=${'x'.repeat(199)}😀😀`).globalFilter).toBe('x'.repeat(199))
})

for (const framework of ['react', 'vue']) {
  test.describe(framework, () => {
    const path = `/${framework}-url-synced/`
    const open = async (page, search = '', width = 375) => {
      await page.setViewportSize({ width, height: 800 })
      const cities = citiesPage(page)
      await page.goto(path + search)
      return cities
    }
    const countEntries = (page) => page.evaluate(() => history.length)

    for (const width of [375, 1280]) {
      test(`URL, controls and rows agree through history at ${width} px`, async ({ page }) => {
        test.slow()
        const cities = await open(page, '', width)
        const steps = [
          '',
          'sort=country.asc',
          'sort=country.asc&region=Europe',
          'sort=country.asc&region=Europe&q=san+m',
          'sort=country.asc&region=Europe&q=san+m&page=2',
        ]
        const expectStep = async (step) => {
          const parameters = new URLSearchParams(steps[step])
          await expect(page).toHaveURL(step ? `${path}?${steps[step]}` : path)
          await cities.expectRows(steps[step])
          await cities.showFilters()
          await (step
            ? cities.expectSort('Country', 'ascending')
            : cities.expectSort('Population', 'descending'))
          await expect(cities.checkbox('Europe')).toBeChecked({ checked: parameters.has('region') })
          await expect(cities.search).toHaveValue(parameters.get('q') ?? '')
          await expect(cities.range).toHaveText(parameters.has('page') ? /^21–40/ : /^1–20/)
        }
        await expectStep(0)
        await cities.sortBy('country')
        await expectStep(1)
        await cities.checkbox('Europe').check()
        await expectStep(2)
        await cities.search.fill('san m')
        await expectStep(3)
        await cities.button('Next page').click()
        await expectStep(4)
        await page.reload()
        await expectStep(4)
        for (const step of [3, 2]) await page.goBack().then(() => expectStep(step))
        await page.goForward()
        await expectStep(3)

        // Two changes in one event are one step back.
        await cities.button('Clear filters').click()
        await expectStep(1)
        await page.goBack()
        await expectStep(3)
        await expectAccessible(page)
        await expectNoOverflow(page)
      })
    }

    test('a saved link sets every control', async ({ page }) => {
      const cities = await open(page, FULL_LINK)
      await cities.expectRows(FULL_LINK.slice(1))
      await cities.showFilters()
      await expect(cities.range).toHaveText(/^11–/)
      await expect(cities.pageSize).toHaveValue('10')
      await expect(cities.header('name')).toHaveAttribute('aria-sort', 'descending')
      await expect(cities.search).toHaveValue('san')
      await expect(cities.min).toHaveValue('500000')
      await expect(cities.max).toHaveValue('5000000')
      await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(2)
      await expect(cities.checkbox('Americas')).toBeChecked()
      await expect(cities.button('Details for San Diego')).toHaveAttribute('aria-expanded', 'true')
      await expect(cities.details).toContainText('North America')
      await expect(cities.details).not.toContainText(/Kind|Languages/)
      await expect(page).toHaveURL(path + FULL_LINK)
      await expectAccessible(page)
    })

    test('a link typed by hand means what it does in the API', async ({ page }) => {
      const typed = 'region=europe&region=Africa,%20AMERICAS&sort=Name.ASC&q=st+louis'
      const cities = await open(page, `?${typed}`)
      await cities.expectRows(typed)
      await cities.showFilters()
      await cities.expectSort('City', 'ascending')
      await expect(page.getByRole('checkbox', { checked: true })).toHaveCount(3)
      await cities.checkbox('Africa').uncheck()
      await cities.expectRows('region=Americas,Europe&sort=name.asc&q=st+louis')
      expect(new URL(page.url()).searchParams.getAll('region')).toEqual(['Americas,Europe'])
    })

    test('a link made on a phone opens right on a desktop', async ({ page }) => {
      const cities = await open(page, '?utm_source=mail#top')
      await cities.button('Details for Shanghai').click()
      await page.getByText('Columns', { exact: true }).click()
      await cities.checkbox('Kind').uncheck()
      await expect(page).toHaveURL(`${path}?utm_source=mail&open=1796236&hide=kind#top`)

      await page.setViewportSize({ width: 1280, height: 800 })
      await page.reload()
      await cities.expectRows('')
      await cities.button('Full').click()
      await expect(cities.table.getByRole('columnheader')).toHaveText(
        'City Country Population Region Subregion Latitude Longitude Currency Languages'.split(' '),
      )
      await expect(cities.details).toHaveCount(0)
      await page.setViewportSize({ width: 375, height: 800 })
      await expect(cities.details).toContainText('Eastern Asia')
    })

    test('paging is one history entry, whatever arrives, resizes or opens', async ({ page }) => {
      const cities = await open(page)
      await cities.expectRows('')
      const entries = await countEntries(page)
      const nextRequest = await cities.holdRequests()
      await cities.button('Next page').click()
      const request = await nextRequest()
      await expect(page).toHaveURL(`${path}?page=2`)
      await page.setViewportSize({ width: 700, height: 800 })
      await request.continue()
      await cities.expectRows('page=2')
      await page.setViewportSize({ width: 400, height: 800 })
      await page.locator('[data-details-toggle]').first().click()

      await expect(page).toHaveURL(/\?page=2&open=\d+$/)
      await expect(cities.details).toHaveCount(1)
      await expect(cities.range).toHaveText('21–40 of 135,233')
      expect(await countEntries(page)).toBe(entries + 1)
      expect(cities.requests.map((sent) => sent.page)).toEqual(['1', '2'])
    })

    test('one entry in a field is one step back, however slowly it is typed', async ({ page }) => {
      const cities = await open(page)
      const expectSearch = (q) => expect(page).toHaveURL(q ? `${path}?q=${q}` : path)
      async function type(keys, q) {
        await cities.search.pressSequentially(keys)
        await expectSearch(q)
      }
      await type('b', 'b')
      await type('er', 'ber')
      await type('lin', 'berlin')
      await cities.search.press('Enter')
      await type('g', 'berling')
      await cities.search.clear()
      await expectSearch('')
      await type('r', 'r')
      await type('ome', 'rome')
      for (const q of ['berling', 'berlin']) await page.goBack().then(() => expectSearch(q))

      await expect(cities.search).toHaveValue('berlin')
      await cities.search.press('End')
      await type('e', 'berline')
      for (const q of ['berlin', '']) await page.goBack().then(() => expectSearch(q))
    })

    test('a phone tells two Londons apart, and shows the column that sorts', async ({ page }) => {
      const cities = await open(page, '?q=london')
      for (const country of ['United Kingdom', 'Canada']) {
        await expect(
          cities.names
            .filter({ hasText: /^London/ })
            .getByText(country)
            .first(),
        ).toBeVisible()
      }
      await cities.sortBy('latitude')
      await expect(cities.header('latitude')).toHaveAttribute('aria-sort', 'ascending')
      await expectNoOverflow(page)
    })

    test('a filter takes a link to page 5 back to page 1', async ({ page }) => {
      const cities = await open(page, '?page=5')
      await cities.expectRows('page=5')
      await cities.search.fill('sao paulo')
      await expect(cities.range).toHaveText('1–3 of 3')
      await expect(page).toHaveURL(`${path}?q=sao+paulo`)
      expect(cities.requests.map((request) => request.page)).toEqual(['5', '1'])
    })

    test('a broken link opens on a valid page', async ({ page }) => {
      const cities = await open(page, '?page=0&sort=nope.desc')
      await cities.expectRows('')
      await page.goto(`${path}?page=abc&pageSize=7&pageSize=9`)
      await cities.expectRows('pageSize=7')
      await expect(cities.pageSize).toHaveValue('7')

      const entries = await countEntries(page)
      await page.goto(`${path}?page=99999`)
      await cities.expectRows('page=6762')
      await expect(page).toHaveURL(`${path}?page=6762`)
      expect(await countEntries(page)).toBe(entries + 1)

      await page.goto(`${path}?page=3&q=100%25+%26+%23`)
      await expect(page.getByText('No cities match.')).toBeVisible()
      await expect(cities.search).toHaveValue('100% & #')
      await expect(page).toHaveURL(`${path}?q=100%25+%26+%23`)
    })
  })
}
