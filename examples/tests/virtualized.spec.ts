import type { Page } from '@playwright/test'
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'

// Playwright hides scrollbars by default. Here one takes room, and is dragged.
test.use({
  launchOptions: ({ launchOptions }, provide) =>
    provide({ ...launchOptions, ignoreDefaultArgs: ['--hide-scrollbars'] }),
})

const scroller = (page: Page) => page.getByRole('region', { name: 'Cities' })
const row = (page: Page, number: number) => page.locator(`tbody[data-index="${number - 1}"]`)
const toggle = (page: Page, number: number) => row(page, number).getByRole('button')

async function open(page: Page, width: number) {
  await page.setViewportSize({ width, height: 900 })
  await page.goto('/react-virtualized/')
  await expect(row(page, 1)).toContainText('Shanghai')
}

async function goTo(page: Page, number: number) {
  await page.getByLabel('Go to row').fill(String(number))
  await page.keyboard.press('Enter')
  await expect(toggle(page, number)).toBeVisible()
}

/** The row under the header, how far it is from it, and the worst gap or overlap in the view. */
const readView = (page: Page) =>
  scroller(page).evaluate((box) => {
    const top = box.querySelector('thead')!.getBoundingClientRect().bottom
    const { bottom } = box.getBoundingClientRect()
    const rows = [...box.querySelectorAll<HTMLElement>('tbody[data-index]')]
      .map((body) => ({ number: Number(body.dataset.index) + 1, at: body.getBoundingClientRect() }))
      .filter(({ at }) => at.bottom > top + 1 && at.top < bottom)
    if (!rows.length) return { gap: bottom - top }
    const gaps = rows.map(({ at }, i) =>
      i ? Math.abs(at.top - rows[i - 1].at.bottom) : at.top - top,
    )
    return {
      first: rows[0].number,
      offset: Math.floor(Math.abs(rows[0].at.top - top)),
      gap: Math.floor(Math.max(0, ...gaps, bottom - rows.at(-1)!.at.bottom)),
    }
  })

const expectAtTop = (page: Page, first: number) =>
  expect.poll(() => readView(page)).toEqual({ first, offset: 0, gap: 0 })

for (const width of [375, 1280]) {
  test(`opens a row, and drags the scrollbar to the end and back at ${width} px`, async ({
    page,
  }) => {
    await open(page, width)
    await toggle(page, 2).click()
    await expect(row(page, 2).getByRole('definition').last()).toHaveText('Turkish')
    await expect(row(page, 3).getByRole('row')).toHaveAttribute('aria-rowindex', '5')
    await expect(page.getByRole('table')).toHaveAttribute('aria-rowcount', '100002')
    await expectAccessible(page)

    await scroller(page).scrollIntoViewIfNeeded()
    const box = (await scroller(page).boundingBox())!
    const x = box.x + box.width - 8
    await page.mouse.move(x, box.y + 24)
    await page.mouse.down()
    await page.mouse.move(x, box.y + box.height, { steps: 4 })
    await page.mouse.up()

    const { rows } = await (await page.request.get('/api/cities?page=100000&pageSize=1')).json()
    await expect(row(page, 100_000)).toContainText(`100,000${rows[0].name}`)
    await expect(row(page, 100_000)).toBeInViewport({ ratio: 0.97 })
    await expect(row(page, 100_000).getByRole('row')).toHaveAttribute('aria-rowindex', '100002')
    await expect(page.getByRole('columnheader', { name: 'City' })).toBeInViewport()
    expect(await page.locator('tr').count()).toBeLessThan(50)
    await expectNoOverflow(page)

    await goTo(page, 1)
    await expect(toggle(page, 2)).toHaveAttribute('aria-expanded', 'true')
  })
}

test('stays on row 500, with no gap or overlap, when open rows change height', async ({ page }) => {
  await open(page, 375)
  // Row 3 is far out of view when it shrinks, 499 just above it, and 501 in it.
  // The last move is downward: the virtualizer corrects nothing until an upward scroll has rested.
  for (const number of [3, 501, 499]) {
    await goTo(page, number)
    await toggle(page, number).click()
  }
  await goTo(page, 500)
  await expectAtTop(page, 500)
  const { height } = (await row(page, 501).boundingBox())!

  await page.setViewportSize({ width: 1280, height: 900 })
  await page.getByRole('button', { name: 'Full' }).dispatchEvent('click')
  await expect(page.getByRole('columnheader', { name: 'Currency' })).toBeVisible()
  expect((await row(page, 501).boundingBox())!.height).toBeLessThan(height / 2)
  await expectAtTop(page, 500)

  await goTo(page, 3)
  await expectAtTop(page, 3)
  await expect(row(page, 3).getByRole('term')).toHaveText(['Languages'])
  await page.setViewportSize({ width: 375, height: 900 })
  await goTo(page, 500)
  await expectAtTop(page, 500)
})

test('no column comes, goes or moves in any frame of a scroll', async ({ page }) => {
  await open(page, 768)
  const { layouts, names } = await scroller(page).evaluate(async (box) => {
    const layouts = new Set<string>()
    const names = new Set<string | null>()
    const note = () => {
      const headers = [...box.querySelectorAll('th')]
      layouts.add(headers.map((th) => `${th.textContent} ${th.offsetWidth}`).join())
      for (const cell of box.querySelectorAll('[data-column-id=name]')) names.add(cell.textContent)
    }
    new MutationObserver(note).observe(box, { childList: true, subtree: true })
    for (let step = 1; step <= 30; step++) {
      box.scrollTop += step % 10 ? 600 : 1_000_000
      do {
        await new Promise(requestAnimationFrame)
        note()
      } while (box.textContent.includes('Loading'))
    }
    return { layouts: [...layouts], names: names.size }
  })
  expect(names).toBeGreaterThan(300)
  expect(layouts).toHaveLength(1)
  expect(layouts[0]).toMatch(/Country.*Region/)
  expect(layouts[0]).not.toContain('Currency')
})

test('a row that opens at the foot of the list shows its details', async ({ page }) => {
  await open(page, 375)
  await goTo(page, 100_000)
  await toggle(page, 100_000).click()
  await expect(row(page, 100_000).getByRole('definition').last()).toBeInViewport({ ratio: 1 })
  await expect(toggle(page, 100_000)).toBeInViewport()
})

test('a row’s number can be typed as it is shown', async ({ page }) => {
  await open(page, 375)
  const field = page.getByLabel('Go to row')
  for (const [typed, message] of [
    ['12.5', 'is not a whole number'],
    ['100,001', 'Rows go from 1 to 100,000'],
  ]) {
    await field.fill(typed)
    await field.press('Enter')
    await expect(page.getByRole('alert')).toContainText(message)
  }
  await field.fill('12,500')
  await field.press('Enter')
  await expectAtTop(page, 12_500)
  await expect(page.getByRole('alert')).toHaveCount(0)
})

test('a focused toggle keeps focus while it is scrolled far away', async ({ page }) => {
  await open(page, 375)
  await toggle(page, 3).focus()
  await scroller(page).evaluate((box) => box.scrollTo(0, 2_000_000))
  await expect(row(page, 4)).toHaveCount(0)
  await expect(toggle(page, 3)).toBeFocused()
  expect((await readView(page)).gap).toBe(0)
})

test.describe('when the API fails', () => {
  test.use({ expectedErrors: /status of 500/ })

  test('says so, and loads the rows on retry', async ({ page }) => {
    await page.route('**/api/cities?*', (route) => route.fulfill({ status: 500 }))
    await page.goto('/react-virtualized/')
    await expect(page.getByRole('alert')).toContainText('The server answered 500')
    await page.unrouteAll()
    await page.getByRole('button', { name: 'Retry' }).click()
    await expect(row(page, 1)).toContainText('Shanghai')
    await expect(page.getByRole('alert')).toHaveCount(0)
  })
})
