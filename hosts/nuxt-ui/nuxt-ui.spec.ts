import type { Page } from '@playwright/test'
import { withResponsiveCollapse } from '@responsive-collapse/vue/nuxt-ui'
import { firstPerson } from '../shared/people'
import { toAddress, type Scenario } from '../shared/staff'
import { expectCleanSweep } from '../sweep/expectCleanSweep'
import { expectSteadyStripes } from '../sweep/expectSteadyStripes'
import { expect } from '../sweep/test'
import { test } from './testWithServer'

async function visit(page: Page, scenario: Scenario, width = 375): Promise<void> {
  await page.setViewportSize({ width, height: 900 })
  await page.goto(toAddress(scenario))
  await expect(page.locator('main')).toHaveAttribute('data-hydrated', 'true')
}

const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).first()
const toggle = (page: Page, name = 'Mara Lindqvist') => button(page, `Details for ${name}`)
const panel = (page: Page) => page.locator('[data-details-panel]')
const value = (page: Page, id: string) => panel(page).locator(`[data-details-cell=${id}]`)
const headers = (page: Page) => page.locator('th:visible')
const expectState = (page: Page, state: Record<string, unknown>) =>
  expect
    .poll(async () => JSON.parse((await page.locator('output').textContent())!))
    .toMatchObject(state)

test('fits at every width, with its slots in details', async ({ page }) => {
  await visit(page, {})
  await expectCleanSweep(page, { columns: firstPerson })
  await expect(value(page, 'email').getByRole('link')).toHaveAttribute('href', /^mailto:mara/)
  await button(page, 'Translate').click()
  await expect(panel(page).locator('dt', { hasText: 'Stadt' })).toBeVisible()
})

test('takes our options as props, and follows them', async ({ page }) => {
  await visit(page, { options: { 'details-mode': 'single', maxVisibleColumns: 4 } }, 1280)
  await expectState(page, { collapsedIds: ['phone', 'joined'] })
  await toggle(page).click()
  await toggle(page, 'Ines Carvalho').click()
  await expect(value(page, 'phone')).toHaveText('555 0112')
  await expectState(page, { detailsExpanded: { 2: true } })
  await button(page, 'Open second').click()
  await expect(value(page, 'phone')).toHaveText('555 0178')
  await button(page, 'Turn off').click()
  await expect(headers(page)).toHaveCount(6)
  await expect(page.locator('tbody tr')).toHaveCount(4)
})

test('keeps its expanded slot, sub-rows and selection apart from details', async ({ page }) => {
  await visit(page, { data: 'tree', extras: ['controls', 'panel'] })
  const notes = page.getByText('Notes on Mara')
  await toggle(page).click()
  await expect(value(page, 'city')).toHaveText('Gothenburg')
  await page.getByRole('checkbox').first().check()
  await expectState(page, { rowSelection: { 0: true } })
  await expect(notes).toHaveCount(0)
  await expect(page.getByText('Tunde')).toHaveCount(0)
  await expect(page.locator('tbody tr').first()).toHaveAttribute('data-expanded', 'false')
  await expect(button(page, 'More')).toHaveAttribute('aria-expanded', 'false')

  await button(page, 'More').click()
  await expect(notes).toBeVisible()
  await expect(panel(page)).toBeVisible()
  await toggle(page).click()
  await toggle(page, 'Tunde Okafor').click()
  await expect(value(page, 'city')).toHaveText('Port Harcourt')
  await expect(notes).toBeVisible()
})

test('sorts and pins through tableApi', async ({ page }) => {
  await visit(page, {})
  await button(page, 'Sort').click()
  await expect(page.locator('tbody tr').first()).toContainText('Haruto')
  await button(page, 'Pin column').click()
  await expect(headers(page)).toHaveText(['Details', 'Name', 'Joined'])
  await button(page, 'Pin row').click()
  await toggle(page, 'Ines Carvalho').click()
  await expect(page.locator('tbody tr').nth(1)).toContainText('Coimbra')
})

test('sorts by a collapsed column, from a DetailsHeaderRow in body-top', async ({ page }) => {
  await visit(page, { extras: ['sorts'] })
  await page.locator('[data-details-header-row] button').first().click()
  await button(page, 'Sort by Joined').click()
  await expect(page.locator('tbody tr[data-slot=tr]').first()).toContainText('Ines')
})

test('works by the two lines of the recipe, with columns inferred from the data', async ({
  page,
}) => {
  await visit(page, { extras: ['recipe'] })
  await toggle(page).click()
  await expect(value(page, 'joined')).toHaveText('2019-03-04')
})

test('opens details among virtual rows', async ({ page }) => {
  await visit(page, { data: 'long', options: { virtualize: true } })
  const container = page.locator('[data-collapse]')
  await toggle(page).click()
  await container.evaluate((it) => it.scrollTo(0, 9000))
  await expect(panel(page)).toHaveCount(0)
  await container.evaluate((it) => it.scrollTo(0, 0))
  await expect(value(page, 'joined')).toBeInViewport()
})

test('keeps the fields of closed rows in the form', async ({ page }) => {
  await visit(page, { extras: ['fields', 'controls', 'panel'] }, 1280)
  const readForm = () =>
    page.locator('form').evaluate((form: HTMLFormElement) => [...new FormData(form)])
  const rows = page.locator('tbody tr:visible')
  const wide = await readForm()
  expect(wide).toHaveLength(4)
  await page.setViewportSize({ width: 375, height: 900 })
  await expect(toggle(page)).toBeVisible()
  expect(await readForm()).toEqual(wide)
  await expect(rows).toHaveCount(4)

  await toggle(page).click()
  await value(page, 'phone').getByRole('textbox').fill('555 0000')
  await toggle(page).click()
  expect(await readForm()).toEqual([[wide[0]![0], '555 0000'], ...wide.slice(1)])
  await expect(rows).toHaveCount(4)
  await button(page, 'More').click()
  await expect(page.getByText('Notes on Mara')).toBeVisible()
  await button(page, 'More').click()
  await expect(rows).toHaveCount(4)
})

test("with declared widths, a server's first paint is what the fit chooses", async ({ page }) => {
  const address = toAddress({ extras: ['widths'] })
  let hydrate!: () => void
  const mayHydrate = new Promise<void>((resolve) => (hydrate = resolve))
  await page.route('**/*.js', (route) => mayHydrate.then(() => route.continue()))
  await page.goto(address, { waitUntil: 'commit' })
  await expect(headers(page).last()).toHaveCSS('padding-left', '16px')

  const widths = [1200, 900, 700, 500, 400, 320]
  const painted: string[][] = []
  for (const width of widths) {
    await page.setViewportSize({ width, height: 900 })
    painted.push(await headers(page).allTextContents())
    expect(await page.locator('[data-slot=root]').evaluate((it) => it.scrollWidth)).toBe(width)
  }
  expect(painted.map(({ length }) => length)).toEqual([6, 6, 4, 3, 3, 2])

  hydrate()
  await expect(page.locator('[data-collapse-styles]')).toHaveCount(0)
  for (const [i, width] of widths.entries()) {
    await page.setViewportSize({ width, height: 900 })
    await expect(headers(page)).toHaveText(painted[i]!)
  }
  await toggle(page).click()
  await expect(value(page, 'city')).toHaveText('Gothenburg')
})

test('places the sorts and totals of collapsed columns in thead and tfoot', async ({ page }) => {
  await visit(page, { extras: ['orders'] })
  await expect(page.locator('tfoot [data-details-footer=amount]')).toHaveText('Total €1,250')
  await expect(page.locator('tfoot th')).toHaveCount(0)
  await page.locator('thead [data-details-summary]').click()
  await page.locator('[data-details-header=amount]').getByRole('button').click()
  await expect(page.locator('tbody tr').first()).toContainText('Haruto')
  await expect(page.locator('tbody tr:visible')).toHaveCount(4)
  await toggle(page, 'Haruto Mori').click()
  await page.screenshot({ path: test.info().outputPath('375.png'), animations: 'disabled' })

  await page.setViewportSize({ width: 1280, height: 900 })
  await expect(page.locator('[data-details-header-row],[data-details-footer-row]')).toHaveCount(0)
  await expect(page.locator('tfoot')).toContainText('Total €1,250')
})

test('offers no sorts where the whole table has none', async ({ page }) => {
  await visit(page, { extras: ['recipe'] })
  await expect(toggle(page)).toBeVisible()
  await expect(page.locator('[data-details-header-row]')).toHaveCount(0)
})

test('has its rows and folded cells in the HTML of a server that is told the width', async ({
  page,
}) => {
  const scenario = { extras: ['footer', 'folding'], options: { initialContainerWidth: 375 } }
  const html = await (await page.request.get(toAddress(scenario))).text()
  expect(html.match(/data-details-(header|footer)-row/g)).toHaveLength(2)
  expect(html.match(/<dl data-folded-cells/g)).toHaveLength(4)
  await visit(page, scenario)
  await expect(page.locator('thead [data-details-header-row]')).toBeVisible()
  await expect(page.locator('tfoot [data-details-footer-row]')).toBeVisible()
  await expect(page.locator('tbody tr:visible')).toHaveCount(4)
})

test('folds a column under another, by its slot', async ({ page }) => {
  await visit(page, { extras: ['folding'] })
  const folded = page.locator('[data-folded-cells]')
  await expect(folded).toHaveCount(4)
  await expect(folded.first().getByRole('link')).toHaveText('mara@example.com')
  await toggle(page).click()
  await expect(value(page, 'phone')).toBeVisible()
  await expect(value(page, 'email')).toHaveCount(0)
  await page.setViewportSize({ width: 1280, height: 900 })
  await expect(folded).toHaveCount(0)
  await expect(page.getByRole('link')).toHaveCount(4)
})

for (const initialContainerWidth of [undefined, 375]) {
  test(`adds nothing that the app has placed itself, from a width of ${initialContainerWidth}`, async ({
    page,
  }) => {
    const extras = ['sorts', 'footer', 'ownFooter', 'folding', 'ownFolding']
    await visit(page, { extras, options: { initialContainerWidth } })
    await expect(page.locator('[data-details-header-row]')).toHaveClass(['own'])
    await expect(page.locator('[data-details-footer-row]')).toHaveClass(['own'])
    await expect(page.locator('[data-folded-cells]')).toHaveClass(Array(4).fill('own'))
  })
}

test("keeps a cell's class and style in details, and tells them the real expanded state", async ({
  page,
}) => {
  await visit(page, { extras: ['classes', 'controls'] }, 1280)
  await page.setViewportSize({ width: 700, height: 900 })
  await toggle(page).click()
  await expect(panel(page)).toBeVisible()
  const role = page.getByText('Cartographer')
  await expect(role).toHaveRole('cell')
  await expect(role).toHaveCSS('font-style', 'italic')

  await page.setViewportSize({ width: 320, height: 900 })
  await expect(value(page, 'role')).toBeVisible()
  await expect(role).toHaveCSS('font-style', 'italic')
  await expect(role).toHaveCSS('color', 'rgb(0, 0, 200)')
  await expect(role).not.toHaveCSS('text-align', 'right')
  await expect(role).not.toHaveCSS('width', '48px')
  await button(page, 'More').click()
  await expect(role).toHaveCSS('text-decoration-line', 'underline')
})

for (const [kind, extras] of Object.entries({ text: [], fields: ['fields'] })) {
  test(`keeps its stripes when a row opens, with ${kind} in details`, async ({ page }) => {
    await visit(page, { extras: ['stripes', ...extras] })
    await expectSteadyStripes(page)
  })
}

test("says which version it needs when given version 2's table", () => {
  const UTable = { props: { rows: Array, columns: Array, sortAscIcon: String } }
  expect(() => withResponsiveCollapse(UTable)).toThrow('needs @nuxt/ui 4 or later')
})
