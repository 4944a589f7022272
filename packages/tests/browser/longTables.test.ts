// From 60 rows on, a new table is first measured on a sample of its rows.
import { describe, expect, test, vi } from 'vitest'
import { adapters } from '../harness/defineTable'
import { problems } from '../harness/lifecycle'
import { renderCell } from '../harness/markup'
import { mount } from '../harness/mountInPage'
import { columnsThatFit, thresholds } from '../harness/naturalWidths'
import { dataColumns, IDS, makeData } from '../harness/tableF'

const CUT_EMAIL = `
  html { overflow-y: scroll }
  td[data-id=email] { overflow: hidden; text-overflow: ellipsis; white-space: nowrap }
`

describe.each(adapters)('$name: a long table', (ui) => {
  // The widest city is not the longest, and so is not in the sample.
  const data = makeData(70).map((row, i) => ({
    ...row,
    city: { 30: 'i'.repeat(20), 40: 'W'.repeat(13) }[i] ?? row.city,
  }))
  const mountLong = (options) =>
    mount(ui, {
      data,
      columns: dataColumns({}, { measured: true }),
      initialState: { pagination: { pageIndex: 0, pageSize: 70 } },
      css: 'html { overflow-y: scroll }',
      ...options,
    })

  test('is exact from its first paint, and as it grows', async () => {
    const probe = await mountLong()
    const steps = thresholds(data)
    probe.unmount()
    const view = await mountLong({ width: Math.floor(steps[2]) - 1 })
    expect([view.shown(), view.all('[data-row][style]')]).toEqual([IDS.slice(0, 3), []])
    for (const width of [steps[2] - 20, steps[2] + 1, steps[3] - 1, steps[3] + 1]) {
      await view.resize(width)
      expect(view.shown()).toEqual(columnsThatFit(width, steps))
    }
  })

  test('is exact as it shrinks from a width at which it fits', async () => {
    const view = await mountLong({ width: 1300 })
    const steps = thresholds(data)
    for (const width of steps
      .slice(1)
      .toReversed()
      .flatMap((step) => [step + 1, step - 1])) {
      await view.resize(width)
      expect(view.shown()).toEqual(columnsThatFit(width, steps))
    }
  })

  test.each([
    ['only on its sample, if that holds its widest cells', { data: makeData(70) }, 1],
    ['only on its sample, if what that misses fits too', { data }, 1],
    [
      'again if its text is cut, since any row may limit that',
      { data: makeData(70), css: CUT_EMAIL },
      2,
    ],
  ])('that fits is measured %s', async (_, options, times) => {
    const setStyle = vi.spyOn(CSSStyleDeclaration.prototype, 'setProperty')
    const view = await mountLong({ width: 1300, ...options })
    const measurings = setStyle.mock.calls.filter(([, value]) => value === 'max-content')
    expect([view.shown(), measurings.length]).toEqual([IDS, times])
  })

  // Known failure: a sample is believed until the table overflows or is resized.
  test.fails(
    'that fits is measured again with all its rows, if the sample misses one',
    async () => {
      const setStyle = vi.spyOn(CSSStyleDeclaration.prototype, 'setProperty')
      const view = await mountLong({ width: 1300 })
      const measurings = setStyle.mock.calls.filter(([, value]) => value === 'max-content')
      expect([view.shown(), measurings.length]).toEqual([IDS, 2])
    },
  )

  test('is left whole if its rows do not follow', async () => {
    const body = (table) =>
      ui.h(
        'tbody',
        null,
        table.getRowModel().rows.map((row) =>
          ui.h(
            'tr',
            { key: row.id, 'data-row': row.id },
            row.getAllCells().map((cell) => renderCell(ui, cell)),
          ),
        ),
      )
    const view = await mountLong({ width: 400, toggle: false, mayScroll: true, parts: { body } })
    expect([view.all('th').length, problems.splice(0)]).toEqual([
      5,
      [expect.stringContaining('getAllCells')],
    ])
  })
})
