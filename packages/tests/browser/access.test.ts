import axe from 'axe-core'
import { describe, expect, test, vi } from 'vitest'
import { commands } from 'vitest/browser'
import { adapters } from '../harness/defineTable'
import { mount } from '../harness/mountInPage'

describe.each(adapters)('$name: access', (ui) => {
  test('toggles are real buttons for the keyboard, in two tables and inside a form', async () => {
    const first = await mount(ui, {
      width: 700,
      html: '<form><input aria-label="Before"><div data-mount></div></form>',
    })
    const second = await mount(ui, { width: 700 })
    const onSubmit = vi.fn((event) => event.preventDefault())
    first.stage.addEventListener('submit', onSubmit)
    first.stage.querySelector('input').focus()

    await commands.press('Tab', 'Enter', 'Tab', ' ', 'Tab', 'Tab', 'Enter')
    await first.paint()
    expect([first.openRows(), second.openRows(), onSubmit.mock.calls]).toEqual([
      ['0', '1'],
      ['0'],
      [],
    ])
    for (const view of [first, second]) {
      const [toggle] = view.toggles()
      const { width, height } = toggle.getBoundingClientRect()
      expect([toggle.tagName, toggle.ariaLabel, toggle.ariaExpanded]).toEqual([
        'BUTTON',
        'Details for Alpha',
        'true',
      ])
      expect(Math.min(width, height)).toBeGreaterThanOrEqual(24)
      expect(document.getElementById(toggle.getAttribute('aria-controls'))).toBe(
        view.one('[data-details-panel]'),
      )
    }
    expect([
      first.toggles()[2].ariaExpanded,
      first.toggles()[2].getAttribute('aria-controls'),
    ]).toEqual(['false', null])
  })

  test.each([
    ['open rows', { width: 400, initialState: { detailsExpanded: true } }],
    ['cards', { width: 400, stackBelow: 500 }],
    ['the scrolling fallback', { width: 60, mayScroll: true, detailsMode: 'always' }],
  ])('axe finds nothing in %s', async (_, options) => {
    const view = await mount(ui, options)
    expect(view.all('table > tbody > tr > td dl').length).toBe(3)
    expect((await axe.run(view.host)).violations.map(({ id }) => id)).toEqual([])
  })
})
