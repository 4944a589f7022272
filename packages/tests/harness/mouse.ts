import { commands } from 'vitest/browser'
import { onCleanUp } from './lifecycle'

/** A point of the test's frame in the top window. The runner may have moved and scaled the frame. */
function toTopWindow(x, y) {
  const frame = window.frameElement.getBoundingClientRect()
  const scale = frame.width / window.innerWidth
  return [Math.round(frame.x + x * scale), Math.round(frame.y + y * scale)]
}

const moveTo = (x, y) => commands.mouse('move', ...toTopWindow(x, y))

export const tapAt = (x, y) => commands.tap(...toTopWindow(x, y))

const leave = () => moveTo(1390, 600)

async function hover(element) {
  onCleanUp(leave)
  const { x, y, width, height } = element.getBoundingClientRect()
  await moveTo(x + width / 2, y + height / 2)
}

export const mouse = {
  moveTo,
  leave,
  hover,
  down: () => commands.mouse('down'),
  up: () => commands.mouse('up'),
  async click(element) {
    await hover(element)
    await mouse.down()
    await mouse.up()
  },
}

function touchAt(action, element, below = 0) {
  const { x, y, width, height } = element.getBoundingClientRect()
  return commands.touch(action, ...toTopWindow(x + width / 2, y + height / 2 + below))
}

export const finger = {
  down: (element) => touchAt('down', element),
  /** To a point some pixels below an element's middle. */
  move: (element, below) => touchAt('move', element, below),
  up: () => commands.touch('up'),
}
