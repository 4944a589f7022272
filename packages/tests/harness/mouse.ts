import { commands } from 'vitest/browser'
import { onCleanUp } from './lifecycle'

/** Moves the real mouse to a point of the test's frame, which the runner may have moved and scaled. */
async function moveTo(x, y) {
  const frame = window.frameElement.getBoundingClientRect()
  const scale = frame.width / window.innerWidth
  await commands.mouse('move', Math.round(frame.x + x * scale), Math.round(frame.y + y * scale))
}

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
