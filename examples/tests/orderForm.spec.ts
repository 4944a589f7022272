// Filling the form in is tested in three engines, by packages/tests/browser/orderForm.test.ts.
import type { Locator, Page } from '@playwright/test'
import { expect, expectAccessible, expectNoOverflow, test } from './fixtures'

const QUOTE = { name: 'chair.pdf', mimeType: 'application/pdf', buffer: Buffer.from('189.00') }

async function resize(page: Page, width: number) {
  await page.setViewportSize({ width, height: 800 })
  // The table is fitted before the next paint.
  await page.evaluate(
    () => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))),
  )
}

/** A control of the chair's line, with that row opened if the control is in its details. */
async function reach(page: Page, label: string | RegExp): Promise<Locator> {
  const control = page.getByLabel(label).and(page.locator('input, button'))
  if (!(await control.isVisible())) {
    await page.locator('tr', { hasText: 'Office chair' }).locator('[data-details-toggle]').click()
  }
  await expect(control).toBeVisible()
  return control
}

async function send(page: Page): Promise<string[]> {
  await page.getByRole('button', { name: 'Send order' }).click()
  return (await page.getByRole('status').locator('pre').innerText()).split('\n')
}

for (const framework of ['react', 'vue']) {
  test(`${framework}: the order form can be sent from a small phone, accessibly`, async ({
    page,
  }) => {
    await page.setViewportSize({ width: 320, height: 700 })
    await page.goto(`/${framework}-order-form/`)
    await page.getByRole('button', { name: 'Filter by category' }).click()
    for (const [label, value] of [
      ['Quantity of Gel pens', '5'],
      ['Unit price of Desk lamp', '20'],
    ]) {
      await page.getByRole('button', { name: 'Send order' }).click()
      await expect(page.getByLabel(label)).toBeFocused()
      await page.keyboard.type(value)
    }
    await page.keyboard.press('Enter')
    await expect(page.getByRole('status')).toContainText('lamp.price=20')
    await expect(page.getByRole('heading', { name: 'What was sent' })).toBeInViewport({ ratio: 1 })
    await expectNoOverflow(page)
    await expectAccessible(page)
  })

  test(`${framework}: a filter loses nothing of the order, and a filled form fits a phone`, async ({
    page,
  }) => {
    await resize(page, 1280)
    await page.goto(`/${framework}-order-form/`)
    await page.getByLabel('Quantity of Gel pens').fill('5')
    await page.getByLabel('Unit price of Desk lamp').fill('20')
    await page.getByLabel('Quote for Office chair').setInputFiles(QUOTE)
    await (await reach(page, 'Delivery of Office chair')).click()
    await page.getByRole('option', { name: 'Express' }).click()
    await (await reach(page, /^Ship Office chair to ./)).click()
    await page
      .getByRole('dialog')
      .getByLabel('Address')
      .fill('Ada Byron\n12 Mill Lane\nLeeds LS1 4AB')
    await page.getByRole('button', { name: 'Save' }).click()
    const address = page.getByRole('button', { name: /^Ship Office chair to ./ })
    await expect(address).toBeFocused()
    await expect(address).toHaveText('Ada Byron…')
    const { height } = (await page.getByRole('button', { name: /^Ship Gel pens/ }).boundingBox())!
    expect((await address.boundingBox())!.height).toBe(height)

    for (const width of [375, 1280]) {
      await resize(page, width)
      await expectNoOverflow(page)
      await expect(
        page.locator('th[data-column-id=address], th[data-column-id=quote]'),
      ).toHaveCount(width === 375 ? 0 : 2)
      const button = await reach(page, /^Ship Office chair to ./)
      const box = (await button.boundingBox())!
      expect(box.width).toBeGreaterThan(box.height * 2.5)
      if (width === 375) await expect(button).toHaveText('Ada Byron, 12 Mill Lane, Leeds LS1 4AB')

      if (width === 375) await page.getByRole('button', { name: 'Filter by category' }).click()
      await page.locator('thead select').selectOption('Kitchen')
      await expect(page.getByRole('cell', { name: 'Office chair', exact: true })).toHaveCount(0)
      const coffee = page.getByRole('button', { name: 'Details for Coffee beans' })
      if (width === 375) await coffee.click()
      // A new note shows that this is a new submission.
      await page.getByLabel('Note on Coffee beans').fill(`${width}`)
      const sent = (await send(page)).join('\n')
      expect(sent).toContain(`coffee.note=${width}`)
      expect(sent).toContain('chair.delivery=Express')
      expect(sent).toContain('chair.address=Ada Byron\n12 Mill Lane\nLeeds LS1 4AB')
      expect(sent).toContain('chair.quote=chair.pdf')
    }
  })

  // At 900 px some of these cells are in details, and at 1280 px all are in the grid.
  for (const wide of [900, 1280]) {
    test(`${framework}: a choice, a file and a dialog last from ${wide} px to 380 px and back`, async ({
      page,
    }) => {
      await resize(page, wide)
      await page.goto(`/${framework}-order-form/`)
      await page.getByLabel('Quantity of Gel pens').fill('5')
      await page.getByLabel('Unit price of Desk lamp').fill('20')

      await (await reach(page, 'Delivery of Office chair')).click()
      await page.getByRole('option', { name: 'Express' }).click()
      const chooser = page.waitForEvent('filechooser')
      await (await reach(page, 'Quote for Office chair')).click()
      await (await chooser).setFiles(QUOTE)

      await (await reach(page, /^Ship Office chair to ./)).click()
      const address = page.getByRole('dialog').getByLabel('Address')
      await address.fill('12 Mill')
      await resize(page, 380)
      await expect(address).toBeFocused()
      await page.keyboard.type(' Lane')
      await expectAccessible(page)
      await resize(page, wide)
      await expect(address).toHaveValue('12 Mill Lane')
      await page.getByRole('button', { name: 'Save' }).click()

      const first = await send(page)
      expect(first.filter((field) => field.startsWith('chair.')).sort()).toEqual([
        'chair.address=12 Mill Lane',
        'chair.delivery=Express',
        'chair.note=',
        'chair.price=189.00',
        'chair.quantity=1',
        'chair.quote=chair.pdf',
      ])
      for (const width of [380, wide]) {
        await resize(page, width)
        await expect(await reach(page, 'Delivery of Office chair')).toHaveText('Express')
        await expect(await reach(page, 'Quote for Office chair')).toHaveValue(/chair\.pdf$/)
        await expect(await reach(page, /^Ship Office chair to ./)).toHaveText('12 Mill Lane')
        // A new note shows that this is a new submission.
        await (await reach(page, 'Note on Office chair')).fill(`${width}`)
        const expected = first.map((field) => (field === 'chair.note=' ? field + width : field))
        expect((await send(page)).sort()).toEqual(expected.sort())
      }
      await expectNoOverflow(page)
    })
  }
}
