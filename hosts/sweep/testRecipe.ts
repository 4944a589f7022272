import type { Page } from '@playwright/test'
import { firstPerson, people } from '../shared/people'
import { expectCleanSweep } from './expectCleanSweep'
import { findViolations } from './findViolations'
import { expect, test } from './test'

const NOTE = 'Ask about the maps'

const getNote = (page: Page) => page.getByLabel('Note on Mara Lindqvist')
const getToggle = (page: Page) => page.getByRole('button', { name: 'Details for Mara Lindqvist' })
const readForm = (page: Page) =>
  page.locator('form').evaluate((form: HTMLFormElement) => [...new FormData(form)])

async function resize(page: Page, width: 375 | 1280): Promise<void> {
  await page.setViewportSize({ width, height: 900 })
  const collapse = width === 375 ? 'some' : 'none'
  await expect(page.locator('[data-collapse]')).toHaveAttribute('data-collapse', collapse)
}

async function open(page: Page, width: 375 | 1280): Promise<void> {
  await page.setViewportSize({ width, height: 900 })
  await page.goto('./')
  await resize(page, width)
}

/** What a framework's recipe must do. Each shows the same people, with a field for a note. */
export function testRecipe(): void {
  test('fits at every width, and keeps what was typed', async ({ page }) => {
    await open(page, 1280)
    await expectCleanSweep(page, { columns: [...firstPerson, { label: 'Note', value: '' }] })
    expect(await findViolations(page)).toEqual([])

    await open(page, 1280)
    await getNote(page).fill(NOTE)
    await getNote(page).blur()
    await resize(page, 375)
    await expect(getNote(page)).toBeVisible()
    await expect(getNote(page)).toHaveValue(NOTE)
  })

  test('never paints a table that overflows while it mounts', async ({ page }) => {
    await page.addInitScript(() => {
      const widths: number[] = []
      requestAnimationFrame(function onFrame() {
        const root = document.querySelector('people-table')?.shadowRoot ?? document
        const table = root.querySelector('table')
        // The message arrives first thing after this frame's paint.
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = () => table && widths.push(table.getBoundingClientRect().right)
        port2.postMessage(null)
        requestAnimationFrame(onFrame)
      })
      Object.assign(window, { widths })
    })
    await open(page, 375)
    await page.waitForFunction('widths.length > 3')
    expect(await page.evaluate('Math.max(...widths)')).toBeLessThanOrEqual(375)
  })

  test('opens and closes by keyboard, and the toggle keeps focus', async ({ page }) => {
    await open(page, 375)
    const toggle = getToggle(page)
    await toggle.press('Enter')
    await expect(toggle).toHaveAttribute('aria-expanded', 'true')
    const panel = page.locator(`[id="${await toggle.getAttribute('aria-controls')}"]`)
    await expect(panel).toContainText('mara@example.com')
    await expect(toggle).toBeFocused()
    await page.keyboard.press('Space')
    await expect(toggle).toHaveAttribute('aria-expanded', 'false')
    await expect(toggle).not.toHaveAttribute('aria-controls')
    await expect(panel).toBeHidden()
  })

  test('has the fields of closed rows in its form, and does not mount them anew', async ({
    page,
  }) => {
    await open(page, 375)
    await expect.poll(() => readForm(page)).toEqual(people.map(({ email }) => [email, '']))
    await expect(getNote(page)).toBeHidden()
    const field = (await getNote(page).elementHandle())!
    await getToggle(page).click()
    await getNote(page).fill(NOTE)
    await getToggle(page).click()
    await expect(getNote(page)).toBeHidden()
    expect(await field.evaluate(({ isConnected }) => isConnected)).toBe(true)
    expect(await readForm(page)).toContainEqual(['mara@example.com', NOTE])
  })

  test('opens a closed row for a field that is invalid', async ({ page }) => {
    await open(page, 375)
    await getNote(page).evaluate((field: HTMLInputElement) => {
      field.required = true
      field.form!.reportValidity()
    })
    await expect(getToggle(page)).toHaveAttribute('aria-expanded', 'true')
    await expect(getNote(page)).toBeFocused()
  })

  test('leaves a field where it is while it has the caret, and moves it after', async ({
    page,
  }) => {
    await open(page, 1280)
    await getNote(page).focus()
    const field = (await getNote(page).elementHandle())!
    for (const width of [375, 1280, 375] as const) {
      await resize(page, width)
      expect(await field.evaluate((input) => input.matches(':focus'))).toBe(true)
    }
    await getNote(page).blur()
    await expect(page.locator('[data-details-cell] input')).toHaveCount(people.length)
  })

  test('follows new data, with the same record open', async ({ page }) => {
    await open(page, 375)
    await getToggle(page).click()
    await page.getByRole('button', { name: 'Load other people' }).click()
    await expect(page.locator('[data-details-toggle]')).toHaveText(['+', '−'])
    await page.getByRole('button', { name: 'Details for Noor Haddad' }).click()
    await expect(page.locator('[data-details-panel]')).toContainText([
      'noor@example.com',
      'mara@example.com',
    ])
  })

  test('stops observing when it leaves the page', async ({ page }) => {
    await open(page, 375)
    const container = (await page.locator('[data-collapse]').elementHandle())!
    await page.getByRole('button', { name: 'Remove the table' }).click()
    await expect(page.locator('table')).toHaveCount(0)
    await expect.poll(() => container.getAttribute('data-collapse')).toBeNull()
  })
}
