// The ways in which the twin test's user presses something, and types.
import { vi } from 'vitest'
import { commands } from 'vitest/browser'
import { finger, mouse } from './mouse'
import { nextPaint } from './nextPaint'

const AIM = { x: 500, y: 250 }

/** Moves the stage so that an element is at one point, whatever the layout has done to it. */
function bringToAim(element) {
  const stage = element.closest('main')
  // A held column may have made the container scroll.
  element.scrollIntoView({ block: 'nearest', inline: 'nearest' })
  scrollTo(0, 0)
  const { x, y, width, height } = element.getBoundingClientRect()
  const [left, top] = [stage.style.left, stage.style.top].map((it) => parseFloat(it) || 0)
  Object.assign(stage.style, {
    position: 'relative',
    left: `${Math.round(left + AIM.x - x - width / 2)}px`,
    top: `${Math.round(top + AIM.y - y - height / 2)}px`,
  })
}

async function pressWith({ down, up }, element, midway) {
  bringToAim(element)
  await down(element)
  await midway()
  bringToAim(element)
  // Firefox finds what is under the pointer by the frame that it last painted.
  await nextPaint()
  await up(element)
}

/** Each takes an element, and what is to happen in the middle of pressing it. */
const PRESSES = {
  script: (element) => element.click(),
  mouse: (...args) =>
    pressWith({ down: async (it) => (await mouse.hover(it), mouse.down()), up: mouse.up }, ...args),
  async touch(element, midway) {
    const onClick = vi.fn()
    addEventListener('click', onClick, { once: true, capture: true })
    await pressWith(finger, element, midway)
    // It comes some frames after the finger has lifted.
    await vi.waitUntil(() => onClick.mock.calls.length, { interval: 2, timeout: 5000 })
  },
  async keyboard(element, midway) {
    element.focus({ preventScroll: true })
    await midway()
    // Focus follows a cell that has moved meanwhile.
    await commands.press(document.activeElement.matches('a') ? 'Enter' : ' ')
  },
}

export const GESTURES = Object.keys(PRESSES)

export const createUser = (gesture, midway) => ({
  press: (element) => PRESSES[gesture](element, midway),

  /** With real keys, in place of the field's text. `midway` comes between the two halves. */
  async type(field, first, second) {
    field.focus({ preventScroll: true })
    field.select()
    await commands.press(...first)
    await midway()
    await commands.press(...second)
  },
})
