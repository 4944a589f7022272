import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { onCleanUp } from '../harness/lifecycle'
import { mountPeople } from '../harness/people'

const rectOf = (element) => element.getBoundingClientRect()

describe.each(adapters)('$name', (ui) => {
  const { h } = ui

  describe('the border of details', () => {
    const readBorder = (view, selector = '[data-details-row]') =>
      getComputedStyle(view.one(selector)).borderBottom
    const RULED =
      '[data-row] { border-bottom: 1px solid var(--line, silver) } .dark { --line: navy }'
    const NAVY = '1px solid rgb(0, 0, 128)'

    test.each([
      ['the page', () => document.body],
      ['a box around the table', (view) => view.stage],
      ['the table', (view) => view.one('table')],
    ])('follows when %s turns dark, through a transition', async (_, findThemed) => {
      const view = await mountPeople(ui, {
        width: 300,
        css: `${RULED} [data-row] { transition: border-color 60ms }`,
      })
      await view.open(1)
      const themed = findThemed(view)
      onCleanUp(() => themed.classList.remove('dark'))
      await view.step(() => themed.classList.add('dark'))
      await expect.poll(() => readBorder(view)).toBe(NAVY)
    })

    test("takes its colour from the app's CSS, where that reaches it", async () => {
      const view = await mountPeople(ui, {
        width: 300,
        css: '* { border: 0 solid var(--line, silver) } [data-row] { border-bottom-width: 1px }',
      })
      await view.open(1)
      view.stage.style.setProperty('--line', 'navy')
      expect(readBorder(view)).toBe(NAVY)
    })

    test.each([
      ['none where the last row has none', `${RULED} tr:last-child { border: 0 }`, '0px'],
      [
        'none where every other row has one by its tag',
        'tr { border-bottom: 1px solid } tr:last-child { border: 0 }',
        '0px',
      ],
      ['one where the last row has one', RULED, '1px'],
    ])('under the last row is %s', async (_, css, width) => {
      const view = await mountPeople(ui, { width: 300, css })
      await view.open(5)
      await view.open(1)
      const widths = view
        .all('[data-details-row]')
        .map((row) => getComputedStyle(row).borderBottomWidth)
      expect([widths, view.all('[data-row]').length]).toEqual([['1px', width], 6])
    })
  })

  describe('a value in details', () => {
    const PICTURE = `data:image/svg+xml,${encodeURIComponent('<svg xmlns="http://www.w3.org/2000/svg" width="400" height="400"/>')}`

    test.each([{ width: '100%' }, { maxWidth: '100%' }])(
      'that is a picture with %j has about its size in the grid',
      async (style) => {
        const cell = () => h('img', { src: PICTURE, alt: '', style })
        const view = await mountPeople(ui, {
          css: '[data-id=city] { width: 51px }',
          columns: { city: { header: 'Photo', cell } },
        })
        await view.one('img').decode()
        await view.paint()
        const inGrid = rectOf(view.one('img')).width
        await view.resize(340)
        await view.open()
        await view.one('dd img').decode()
        await view.paint()
        const [picture, label] = [
          view.one('dd img'),
          view.one('[data-details-cell=city]').previousSibling,
        ].map(rectOf)
        expect(Math.abs(picture.width - inGrid)).toBeLessThan(15)
        expect(label.bottom).toBeLessThan(picture.bottom - 8)
      },
    )

    test('keeps the lines of an address that the grid clamps', async () => {
      const css = `dd p, td p { display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 1;
        overflow: hidden; white-space: pre-line; margin: 0; line-height: 20px }`
      const city = { collapse: 'always', cell: () => h('p', null, '1 Quay\nOslo\nNorway') }
      const view = await mountPeople(ui, { css, columns: { city } })
      await view.open()
      expect(view.one('dd p').offsetHeight).toBe(60)
    })

    test('that is long and alone has the whole width', async () => {
      const city = { collapse: 'always', cell: () => 'A long note. '.repeat(30) }
      const view = await mountPeople(ui, { width: 768, columns: { city } })
      await view.open()
      expect(rectOf(view.one('dd')).width).toBe(rectOf(view.one('dl')).width)
    })
  })
})
