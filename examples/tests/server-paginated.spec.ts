import { citiesPage } from './citiesPage'
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'

for (const framework of ['react', 'vue']) {
  test.describe(framework, () => {
    const path = `/${framework}-server-paginated/`
    const open = async (page, width = 375) => {
      await page.setViewportSize({ width, height: 800 })
      const cities = citiesPage(page)
      await page.goto(path)
      await expect(cities.range).toHaveText('1–20 of 135,233')
      return cities
    }

    for (const width of [375, 1280]) {
      test(`pages, sorts, filters and selects at ${width} px`, async ({ page }) => {
        test.slow()
        const cities = await open(page, width)
        if (width === 375) {
          await cities.button('Details for Shanghai').click()
          await expect(cities.details).toContainText('31.22° N')
        } else {
          await expect(cities.button('Details for Shanghai')).toBeVisible()
          await cities.button('Full').click()
          await expect(cities.header('latitude')).toBeVisible()
        }
        await cities.checkbox('Select Shanghai').check()
        await expect(cities.checkbox('Select this page')).toBeChecked({ indeterminate: true })
        await expectAccessible(page)
        await expectNoOverflow(page)

        await cities.button('Next page').click()
        await cities.expectRows('page=2')
        await expect(cities.details).toHaveCount(0)
        await cities.checkbox('Select this page').check()
        await expect(page.getByText('21 selected')).toBeVisible()
        await cities.pageSize.selectOption('10')
        await expect(cities.range).toHaveText('21–30 of 135,233')
        await cities.button('Last page').click()
        await expect(cities.range).toHaveText('135,231–135,233 of 135,233')
        await expect(cities.button('Next page')).toBeDisabled()
        await cities.button('Previous page').click()
        await expect(cities.range).toHaveText('135,221–135,230 of 135,233')
        await cities.button('First page').click()
        await expect(cities.checkbox('Select Shanghai')).toBeChecked()
        await cities.button('Clear selection').click()
        await expect(cities.checkbox('Select Shanghai')).not.toBeChecked()

        await cities.button('Next page').click()
        await cities.sortBy('latitude')
        await cities.expectRows('pageSize=10&sort=latitude.asc')
        await cities.button('City').click()
        await cities.showFilters()
        await cities.checkbox('Europe').check()
        await cities.checkbox('Asia').check()
        await cities.min.fill('100.000')
        await cities.max.fill('500000')
        await cities.search.fill('SAN')
        await cities.search.press('Enter')
        await cities.expectRows(
          'pageSize=10&sort=name.asc&region=Asia,Europe&minPopulation=100000&maxPopulation=500000&q=san',
        )
        await expectNoOverflow(page)

        await cities.max.fill('0')
        await expect(page.getByText('the minimum is above the maximum')).toBeVisible()
        await expect(cities.range).toHaveText('No rows')
        await expectAccessible(page)
        await cities.button('Clear filters').click()
        await cities.expectRows('pageSize=10&sort=name.asc')
        for (const field of [cities.search, cities.min, cities.max]) {
          await expect(field).toHaveValue('')
        }
      })
    }

    test('numbers rows and details, and fetches nothing to open or resize', async ({ page }) => {
      const cities = await open(page)
      await cities.button('Next page').click()
      await cities.expectRows('page=2')
      const expectNumbers = async (detailsRows, headerRows = [1, 2]) => {
        const first = headerRows.length + 21
        await expect(cities.details).toHaveCount(detailsRows)
        await expect(cities.table).toHaveAttribute(
          'aria-rowcount',
          `${135_233 + headerRows.length + detailsRows}`,
        )
        expect(
          await cities.table.locator('tr').evaluateAll((rows) => rows.map((r) => +r.ariaRowIndex)),
        ).toEqual([
          ...headerRows,
          ...Array.from({ length: 20 + detailsRows }, (_, index) => first + index),
        ])
      }
      await expectNumbers(0)
      await page.locator('[data-details-toggle]').nth(0).click()
      await page.locator('[data-details-toggle]').nth(5).click()
      await expectNumbers(2)
      await page.setViewportSize({ width: 1600, height: 800 })
      await cities.button('Full').click()
      await expectNumbers(0, [1])
      // Only a column that cannot sort collapses, so there is no header row to count.
      const { width } = (await cities.table.boundingBox())!
      for (let px = Math.floor(width); !(await cities.details.count()); px -= 40) {
        await page.getByRole('slider').fill(`${px}`)
        await page.evaluate(
          () => new Promise((done) => requestAnimationFrame(() => setTimeout(done))),
        )
      }
      await expectNumbers(2, [1])
      await page.setViewportSize({ width: 500, height: 800 })
      await expectNumbers(2)

      await cities.button('Next page').click()
      await cities.expectRows('page=3')
      expect(cities.requests.map((request) => request.page)).toEqual(['1', '2', '3'])
    })

    test('keeps the previous page while loading, and cancels stale requests', async ({ page }) => {
      const cities = citiesPage(page)
      const nextRequest = await cities.holdRequests()
      await page.goto(path)
      await expect(page.getByText('Loading cities…')).toBeVisible()
      await expect(cities.table).toHaveAttribute('aria-rowcount', '-1')
      await (await nextRequest()).continue()
      await cities.expectRows('page=1')
      await cities.button('Full').click()

      await cities.button('Next page').click()
      const stale = await nextRequest()
      await expect(cities.table).toHaveAttribute('aria-busy', 'true')
      await expect(cities.names.first()).toHaveText('Shanghai')
      await expect(cities.range).toHaveText('1–20 of 135,233')
      await expect(cities.table.locator('tbody tr').first()).toHaveAttribute('aria-rowindex', '2')

      await cities.button('Next page').click()
      await expect.poll(() => stale.request().failure()?.errorText).toBe('net::ERR_ABORTED')
      await (await nextRequest()).continue()
      await cities.expectRows('page=3')
    })

    test('a phone opens on rows, with the filters a tap away', async ({ page }) => {
      const cities = await open(page)
      await page.setViewportSize({ width: 375, height: 667 })
      await expect(cities.names.nth(2)).toBeInViewport({ ratio: 1 })
      await expect(cities.min).toBeHidden()
      await cities.button('Filters').click()
      await cities.checkbox('Asia').check()
      await cities.button('Filters (1)').click()
      await expect(cities.min).toBeHidden()
    })

    test('shows a slow page where the user is, and then its first row', async ({ page }) => {
      const cities = await open(page)
      const nextRequest = await cities.holdRequests()
      await cities.button('Next page').click()
      await nextRequest()
      await expect(page.getByText('Loading page 2…')).toBeInViewport({ ratio: 1 })
      await cities.button('Next page').click()
      const progress = page.getByText('Loading page 3…')
      await expect(progress).toBeVisible()
      await expect(progress).toBeInViewport({ ratio: 1 })
      await expect(cities.names.first()).not.toBeInViewport()
      await (await nextRequest()).continue()
      await cities.expectRows('page=3')
      await expect(progress).toHaveCount(0)
      await expect(cities.names.first()).toBeInViewport({ ratio: 1 })

      // Far from the pager.
      await cities.button('City').click()
      await expect(cities.button('Next page')).not.toBeInViewport()
      await expect(page.getByText('Loading page 1…')).toBeInViewport({ ratio: 1 })
    })

    test('gives up on a request that hangs, and offers Retry', async ({ page }) => {
      await page.clock.install()
      const cities = await open(page)
      const nextRequest = await cities.holdRequests()
      await cities.button('Next page').click()
      const hanging = await nextRequest()
      await page.clock.fastForward(10_000)
      await expect(page.getByRole('alert')).toContainText('did not answer in 10 seconds')
      await expect.poll(() => hanging.request().failure()?.errorText).toBe('net::ERR_ABORTED')
      await expect(cities.button('Retry')).toBeInViewport()
      await cities.button('Retry').click()
      await (await nextRequest()).continue()
      await cities.expectRows('page=2')
      await expect(cities.names.first()).toBeInViewport()
    })

    test('searches after a pause, and never in the middle of a composition', async ({ page }) => {
      await page.clock.install({ time: 0 })
      const cities = await open(page)
      await page.clock.pauseAt(3_600_000)
      await cities.search.pressSequentially('sao')
      const input = await page.context().newCDPSession(page)
      for (const text of [' p', ' pa']) {
        await input.send('Input.imeSetComposition', { text, selectionStart: 2, selectionEnd: 2 })
        await page.clock.runFor(1000)
      }
      await expect(cities.search).toHaveValue('sao pa')
      await input.send('Input.insertText', { text: ' paulo' })
      await page.clock.resume()
      await cities.expectRows('q=sao paulo')
      expect(cities.requests.map(({ q }) => q)).toEqual([undefined, 'sao paulo'])
      await expect(cities.search).toBeFocused()
    })

    test.describe(() => {
      test.use({ expectedErrors: /Failed to load resource/ })

      test('says when the API fails, and recovers on Retry', async ({ page }) => {
        await page.clock.install()
        const cities = await open(page)
        const nextRequest = await cities.holdRequests()
        const failTwice = async (fail, message) => {
          const first = await nextRequest()
          const count = cities.requests.length
          await fail(first)
          // Skips the wait before the one automatic retry.
          await expect
            .poll(() => page.clock.fastForward(1000).then(() => cities.requests.length))
            .toBeGreaterThan(count)
          await fail(await nextRequest())
          await expect(page.getByRole('alert')).toHaveText(`Could not load the cities. ${message}`)
        }
        await cities.button('Next page').click()
        await failTwice((route) => route.abort(), 'The server cannot be reached.')
        await expectAccessible(page)
        await cities.button('Retry').click()
        await failTwice(
          (route) => route.fulfill({ status: 502, body: '<h1>Bad gateway</h1>' }),
          'The server answered 502.',
        )

        await cities.button('Retry').press('Enter')
        await (await nextRequest()).continue()
        await cities.expectRows('page=2')
        await expect(page.getByRole('alert')).toHaveCount(0)
        await expect(page.locator('.city-notice')).toBeFocused()
        await expectNoOverflow(page)
      })
    })
  })
}
