// What the manual says of an app's own tests.
import * as react from '@testing-library/react'
import * as vue from '@testing-library/vue'
import { createElement } from 'react'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { ReactCountries, VueCountries } from './Countries.js'

const { screen } = react
const frameworks = [
  ['React', (props) => react.render(createElement(ReactCountries, props))],
  ['Vue', (props) => vue.render(VueCountries, { props })],
]
const waitForFrames = () => react.act(() => new Promise((resolve) => setTimeout(resolve, 50)))

/** With a width, it reports that. Without, it is the stub that many apps have for Radix or MUI. */
function stubResizeObserver(width) {
  vi.stubGlobal(
    'ResizeObserver',
    class {
      constructor(callback) {
        this.observe = (target) => width && callback([{ target, contentRect: { width } }])
      }
      unobserve() {}
      disconnect() {}
    },
  )
}

const messages = []
process.on('warning', (warning) => messages.push(warning))
beforeEach(() => {
  globalThis.IS_REACT_ACT_ENVIRONMENT = true
  for (const level of ['info', 'warn', 'error'])
    vi.spyOn(console, level).mockImplementation((message) => messages.push(message))
})
afterEach(() => {
  react.cleanup()
  vue.cleanup()
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
  expect(messages.splice(0)).toEqual([])
})

describe.each(frameworks)('%s', (_, render) => {
  describe.each(['useResponsiveCollapse', 'useContainerWidth'])('%s', (hook) => {
    describe.each([
      ['no mock', () => {}],
      ['a stubbed ResizeObserver', () => stubResizeObserver()],
      [
        'clientWidth mocked too',
        () => {
          stubResizeObserver()
          const owner = [HTMLElement, Element].find((it) =>
            Object.hasOwn(it.prototype, 'clientWidth'),
          )
          vi.spyOn(owner.prototype, 'clientWidth', 'get').mockReturnValue(250)
        },
      ],
    ])('with %s', (_, mock) => {
      beforeEach(() => void mock())

      test('the table is whole', async () => {
        render({ hook })
        await waitForFrames()
        expect(screen.getAllByRole('cell').map((it) => it.textContent)).toEqual(['Peru', 'Lima'])
      })

      test('containerWidth puts the capital in details', async () => {
        render({ hook, containerWidth: 250 })
        await waitForFrames()
        expect(screen.queryByText('Lima')).toBeNull()
        react.fireEvent.click(screen.getByRole('button', { name: 'Details for Peru' }))
        await waitForFrames()
        expect(screen.getByRole('definition').textContent).toBe('Lima')
      })
    })

    test('so does the width that a mocked ResizeObserver reports', async () => {
      stubResizeObserver(250)
      render({ hook })
      await waitForFrames()
      expect(screen.queryByText('Lima')).toBeNull()
    })
  })
})
