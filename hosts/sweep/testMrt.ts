import type { Locator, Page } from '@playwright/test'
import { firstPerson } from '../shared/people'
import { toAddress, type Scenario } from '../shared/staff'
import { expectCleanSweep } from './expectCleanSweep'
import { expectSteadyStripes } from './expectSteadyStripes'
import { expect, test } from './test'

async function visit(page: Page, scenario: Scenario, width = 375): Promise<void> {
  await page.setViewportSize({ width, height: 900 })
  await page.goto(toAddress(scenario))
}

const toggle = (page: Page, name = 'Mara Lindqvist') =>
  page.getByRole('button', { name: `Details for ${name}` })
const panel = (page: Page) => page.locator('[data-details-panel]')
const value = (page: Page, id: string) => panel(page).locator(`[data-details-cell=${id}]`)
const folded = (page: Page) => page.locator('[data-folded-cells]')
const rowOf = (page: Page, text: string) =>
  page.locator('tbody tr:not([hidden])', { hasText: text }).first()
const expander = (page: Page) =>
  page.locator('tbody').getByRole('button', { name: 'Expand' }).first()

const expectNoOverflow = (page: Page) =>
  expect
    .poll(() => page.locator('[data-collapse]').evaluate((it) => it.scrollWidth - it.clientWidth))
    .toBe(0)

/** Each starts where the one before it ends. */
async function expectStacked(...rows: Locator[]): Promise<void> {
  await expect(async () => {
    const boxes = await Promise.all(rows.map(async (row) => (await row.boundingBox())!))
    boxes
      .slice(1)
      .forEach(({ y }, i) => expect(Math.abs(y - boxes[i]!.y - boxes[i]!.height)).toBeLessThan(2))
  }).toPass({ timeout: 5000 })
}

/** The tests of Material React Table and Mantine React Table, whose pages are alike. */
export function testMrt(): void {
  for (const layoutMode of ['semantic', 'grid']) {
    test(`fits at every width in the ${layoutMode} layout`, async ({ page }) => {
      await visit(page, { options: { layoutMode, enableRowSelection: true } })
      await expectCleanSweep(page, { columns: firstPerson })
      await expect(value(page, 'email').getByRole('link')).toHaveAttribute('href', /^mailto:mara/)
      const font = await rowOf(page, 'Mara')
        .locator('td')
        .last()
        .evaluate((it) => getComputedStyle(it).font)
      await expect(value(page, 'phone').locator('> *')).toHaveCSS('font', font)

      await page.getByRole('checkbox', { name: 'Toggle select row' }).first().check()
      await expect(page.getByText('1 of 4 row(s) selected')).toBeVisible()
      await expect(panel(page)).toBeVisible()

      await page.setViewportSize({ width: 1600, height: 900 })
      await expect(toggle(page)).toHaveCount(0)
      await expect(page.locator('thead th')).toHaveCount(7)
      await expect(page.locator('tbody tr')).toHaveCount(4)
    })

    test(`keeps its own panel, sub-rows and actions in the ${layoutMode} layout`, async ({
      page,
    }) => {
      const options = { layoutMode, enableExpanding: true }
      await visit(page, { data: 'tree', extras: ['panel', 'actions'], options }, 480)
      const [notes, child] = [
        page.getByText('Notes on Mara'),
        page.getByText('Tunde Okafor', { exact: true }),
      ]
      await toggle(page).click()
      await expect(value(page, 'city')).toHaveText('Gothenburg')
      await expect(notes).toBeHidden()
      await expect(child).toBeHidden()

      await expander(page).click()
      await expect(notes).toBeVisible()
      await toggle(page).click()
      await toggle(page, 'Tunde Okafor').click()
      await expect(value(page, 'city')).toHaveText('Port Harcourt')
      await expect(notes).toBeVisible()

      await page.getByRole('button', { name: 'Call' }).first().click()
      await expect(page.locator('output')).toHaveText('Called Mara Lindqvist')
      await expectNoOverflow(page)
    })

    test(`folds a column under another, by its own Cell, in the ${layoutMode} layout`, async ({
      page,
    }) => {
      await visit(page, { extras: ['folding'], options: { layoutMode } })
      await expect(folded(page)).toHaveCount(4)
      await expect(folded(page).first().getByRole('link')).toHaveText('mara@example.com')
      const { name, email } = await folded(page)
        .first()
        .evaluate((list) => {
          const range = new Range()
          range.selectNode(list.parentElement!.firstChild!)
          return { name: range.getBoundingClientRect(), email: list.getBoundingClientRect() }
        })
      expect(email.top).toBeGreaterThanOrEqual(name.bottom - 1)
      expect(email.left).toBeCloseTo(name.left, 0)
      await toggle(page).click()
      await expect(panel(page).locator('dt')).not.toContainText(['Email'])
      await expectNoOverflow(page)
      await page.screenshot({ path: test.info().outputPath('375.png'), animations: 'disabled' })

      await page.setViewportSize({ width: 1600, height: 900 })
      await expect(folded(page)).toHaveCount(0)
      await expect(page.getByRole('link')).toHaveCount(4)
    })

    test(`pins the toggle outside columns pinned at both ends in the ${layoutMode} layout`, async ({
      page,
    }) => {
      const columnPinning = { left: ['mrt-row-select', 'name'], right: ['email'] }
      const options = { layoutMode, enableRowSelection: true, enableColumnPinning: true }
      await visit(page, { options: { ...options, initialState: { columnPinning } } })
      const container = page.locator('[data-collapse]')
      await expect(toggle(page)).toBeVisible()
      for (const left of [0, 30, 1000]) {
        await container.evaluate((it, x) => it.scrollTo(x, 0), left)
        const isOnTop = await toggle(page).evaluate((button) => {
          const { x, y, width, height } = button.getBoundingClientRect()
          return button.contains(document.elementFromPoint(x + width / 2, y + height / 2))
        })
        expect(isOnTop, `scrolled by ${left} px`).toBe(true)
      }
      await toggle(page).click()
      await expect(value(page, 'city')).toHaveText('Gothenburg')
    })
  }

  test("leaves folding to a Cell that has the app's own FoldedCells", async ({ page }) => {
    await visit(page, { extras: ['folding', 'ownFolding'] })
    await expect(folded(page)).toHaveCount(4)
    await expect(folded(page).first().locator('dt')).not.toHaveCSS('position', 'absolute')
  })

  test('edits a folded cell on a double click, and not the cell that it is in', async ({
    page,
  }) => {
    await visit(page, {
      extras: ['folding'],
      options: { enableEditing: true, editDisplayMode: 'cell' },
    })
    await folded(page).first().locator('dd > *').dispatchEvent('dblclick')
    await expect(page.locator('tbody').getByRole('textbox')).toHaveValue('mara@example.com')
  })

  for (const where of ['initialState', 'state']) {
    test(`follows a columnOrder in ${where} that does not know of the toggle`, async ({ page }) => {
      const columnOrder = ['role', 'name', 'city', 'email', 'phone', 'joined']
      await visit(page, { options: { [where]: { columnOrder } } }, 480)
      await toggle(page).click()
      await expect(page.locator('thead th')).toContainText(['Details', 'Role', 'Name'])
    })
  }

  test('keeps its stripes when a row opens', async ({ page }) => {
    await page.route(/\?scenario/, async (route) => {
      const stripes = '<style>tbody tr:nth-child(even) { background: #eee !important }</style>'
      const body = (await (await route.fetch()).text()).replace('</head>', `${stripes}</head>`)
      await route.fulfill({ contentType: 'text/html', body })
    })
    await visit(page, {})
    await expectSteadyStripes(page)
  })

  for (const memoMode of ['cells', 'rows', 'table-body']) {
    test(`follows the width with memoMode ${memoMode}`, async ({ page }) => {
      await visit(page, { options: { memoMode } }, 1600)
      await expect(rowOf(page, 'Mara').locator('td')).toHaveCount(6)
      await page.setViewportSize({ width: 320, height: 900 })
      await toggle(page).click()
      await expect(rowOf(page, 'Mara').locator('td')).toHaveCount(2)
      await expect(panel(page).locator('dt')).toHaveCount(5)
      await page.setViewportSize({ width: 1600, height: 900 })
      await expect(rowOf(page, 'Mara').locator('td')).toHaveCount(6)
      await expect(panel(page)).toHaveCount(0)
    })
  }

  test('makes room among virtual rows', async ({ page }) => {
    const options = { enableRowVirtualization: true, enablePagination: false }
    await visit(page, { data: 'long', options })
    const details = page.locator('[data-details-row]')
    await toggle(page).click()
    await expectStacked(rowOf(page, 'Mara'), details, rowOf(page, 'Tunde'))
    await page.setViewportSize({ width: 700, height: 900 })
    await expect(value(page, 'role')).toHaveCount(0)
    await expectStacked(rowOf(page, 'Mara'), details, rowOf(page, 'Tunde'))
    await expectNoOverflow(page)

    const scrollTo = (top: number) =>
      page.locator('[data-collapse]').evaluate((it, y) => it.scrollTo(0, y), top)
    await scrollTo(9000)
    await expect(rowOf(page, 'Tunde')).toHaveCount(0)
    await scrollTo(0)
    await expectStacked(rowOf(page, 'Mara'), details, rowOf(page, 'Tunde'))
    await toggle(page).click()
    await expectStacked(rowOf(page, 'Mara'), rowOf(page, 'Tunde'))
  })

  test('puts its own panel under details among virtual rows', async ({ page }) => {
    const options = { enableRowVirtualization: true, enablePagination: false }
    await visit(page, { data: 'long', extras: ['panel'], options })
    await expander(page).click()
    await toggle(page).click()
    const rows = [
      rowOf(page, 'Mara'),
      page.locator('[data-details-row]'),
      rowOf(page, 'Notes on Mara'),
      rowOf(page, 'Tunde'),
    ]
    await expectStacked(...rows)
  })

  test('fits again after a change of density, and in full screen', async ({ page }) => {
    await visit(page, {}, 1600)
    await page.evaluate(() => (document.body.style.width = '600px'))
    await toggle(page).click()
    for (let i = 0; i < 3; i++) {
      await page.getByRole('button', { name: 'Toggle density' }).click()
      await expectNoOverflow(page)
      await expect(value(page, 'joined')).toHaveText('2019-03-04')
    }
    await page.getByRole('button', { name: 'Toggle full screen' }).click()
    await expect(page.getByText('0 collapsed')).toBeAttached()
    await page.getByRole('button', { name: 'Toggle full screen' }).click()
    await expect(value(page, 'joined')).toBeVisible()
    await expectNoOverflow(page)
  })

  test('edits a row, with the fields that are in details', async ({ page }) => {
    await visit(page, { options: { enableEditing: true, editDisplayMode: 'row' } }, 480)
    await page.getByRole('button', { name: 'Edit' }).first().click()
    await value(page, 'phone').getByRole('textbox').fill('555 0000')
    await page.getByRole('button', { name: 'Save' }).click()
    await expect(page.locator('output')).toHaveText('Saved 555 0000')
  })

  test('edits a cell in details on a double click', async ({ page }) => {
    await visit(page, { options: { enableEditing: true, editDisplayMode: 'cell' } })
    await toggle(page).click()
    await value(page, 'phone').getByText('555 0141').dblclick()
    await expect(value(page, 'phone').getByRole('textbox')).toBeFocused()
    await page.keyboard.type('555 0000')
    await page.keyboard.press('Tab')
    await expect(value(page, 'phone')).toHaveText('555 0000')
  })

  test('keeps the fields of closed rows in the form', async ({ page }) => {
    await visit(page, { options: { enableEditing: true, editDisplayMode: 'table' } }, 1600)
    const readForm = () =>
      page
        .locator('form')
        .evaluate((form: HTMLFormElement) => [...new FormData(form)].map(String).sort())
    await page.getByPlaceholder('Phone', { exact: true }).first().fill('555 0000')
    await page.getByRole('heading').click()
    const wide = await readForm()
    expect(wide.join()).toContain('555 0000')
    await page.setViewportSize({ width: 375, height: 900 })
    await expect(toggle(page)).toBeVisible()
    expect(await readForm()).toEqual(wide)
    await expect(page.locator('tbody tr:visible')).toHaveCount(4)
  })

  test("shows a group's aggregates in details", async ({ page }) => {
    await visit(
      page,
      { options: { enableGrouping: true, initialState: { grouping: ['role'] } } },
      520,
    )
    await toggle(page, 'Cartographer').click()
    await expect(value(page, 'city')).toHaveText('1 cities')
  })

  test('sorts, filters and totals by a collapsed column', async ({ page }) => {
    await visit(page, {
      extras: ['footer'],
      options: { layoutMode: 'grid', initialState: { showColumnFilters: true } },
    })
    await expect(page.locator('[data-details-footer=phone]')).toHaveText('Four lines')
    await page.locator('[data-details-summary]').click()
    await page
      .locator('[data-details-header=joined]')
      .getByRole('button', { name: 'Sort by Joined' })
      .first()
      .click()
    await expect(page.locator('tbody tr').first()).toContainText(/Ines|Haruto/)
    await page.locator('[data-details-header=city]').getByRole('textbox').fill('Sapporo')
    await expect(page.locator('tbody tr:visible')).toHaveText([/Haruto/])
    await expectNoOverflow(page)
    await page.screenshot({ path: test.info().outputPath('375.png'), animations: 'disabled' })
  })

  test('gives an empty table no details', async ({ page }) => {
    await visit(page, { options: { data: [], detailsMode: 'always' } })
    await expect(page.locator('[data-collapse]')).toHaveAttribute('data-collapse', 'some')
    await expect(page.locator('tbody tr')).toHaveText(['No records to display'])
    await expectNoOverflow(page)
  })

  test('fits a table that mounts later than its hook', async ({ page }) => {
    await visit(page, { extras: ['later'] })
    await page.getByRole('button', { name: 'Show' }).click()
    await expect(toggle(page)).toBeVisible()
    await expectNoOverflow(page)
  })
}
