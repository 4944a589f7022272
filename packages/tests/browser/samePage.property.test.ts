// Plays the same random actions on an app with the feature and on one without, which is the oracle.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { adapters } from '../harness/defineTable'
import { cleanUp, problems } from '../harness/lifecycle'
import { mountPeople } from '../harness/people'
import { makeData } from '../harness/tableF'

const ROWS = 40
const STYLES = {
  'max-height': ['', '900px', '5000px'],
  'min-height': ['', '100px'],
  'overflow-y': ['', 'auto', 'hidden'],
  padding: ['', '6px'],
}

const action = fc.oneof(
  fc.record({ type: fc.constant('resize'), width: fc.integer({ min: 220, max: 600 }) }),
  fc.record({ type: fc.constant('rows'), from: fc.nat(500) }),
  fc.record({ type: fc.constant('scroll'), top: fc.nat(500) }),
  fc.record({
    type: fc.constant('restyle'),
    name: fc.constantFrom(...Object.keys(STYLES)),
    pick: fc.nat(5),
  }),
  fc.record({ type: fc.constant('open'), index: fc.nat(ROWS - 1) }),
)
/** When the next action comes: at once, some microtasks into a fit, or after a paint. */
const pause = fc.constantFrom(0, 1, 2, 4, 'paint', 'paint')

async function play(ui, script, plain) {
  const view = await mountPeople(ui, {
    width: 500,
    setup: { plain },
    mayScroll: plain,
    data: makeData(ROWS),
    initialState: { pagination: { pageIndex: 0, pageSize: ROWS } },
    // Rows that open are taller with the feature, and the browser would follow them by scrolling.
    css: 'main { height: 300px; overflow: hidden auto; overflow-anchor: none }',
  })
  const container = view.one('[data-container]')
  const perform = {
    resize: ({ width }) => (view.stage.style.width = `${width}px`),
    rows: ({ from }) => view.handle.update({ data: makeData(ROWS, from) }),
    scroll: ({ top }) => view.stage.scrollTo(0, top),
    restyle: ({ name, pick }) =>
      container.style.setProperty(name, STYLES[name][pick % STYLES[name].length]),
    open: ({ index }) => view.toggles()[index]?.click(),
  }
  const readStyles = () => Object.keys(STYLES).map((name) => container.style.getPropertyValue(name))

  for (const [step, wait] of script.steps) {
    perform[step.type](step)
    if (wait === 'paint') await view.paint(1)
    else for (let tick = 0; tick < wait; tick++) await null
  }
  if (script.endsSettled) await view.paint(3)
  const settled = script.endsSettled && [readStyles(), view.stage.scrollTop]
  view.unmount()
  await view.paint(1)
  const left = [
    readStyles(),
    [...container.style].sort(),
    container.getAttributeNames().filter((name) => name !== 'style'),
  ]
  await cleanUp()
  return { settled, left, problems: problems.splice(0) }
}

describe.each(adapters)('$name', (ui) => {
  test("the app's styles and scrolling are the same with the feature as without", () =>
    fc.assert(
      fc.asyncProperty(
        fc.record({
          steps: fc.array(fc.tuple(action, pause), { minLength: 6, maxLength: 12 }),
          endsSettled: fc.nat(3).map(Boolean),
        }),
        async (script) => {
          const oracle = await play(ui, script, true)
          expect(oracle.problems).toEqual([])
          expect(await play(ui, script, false)).toEqual(oracle)
        },
      ),
      { seed: 9, numRuns: 12, endOnFailure: true },
    ))
})
