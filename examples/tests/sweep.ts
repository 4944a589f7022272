import type { Page } from '@playwright/test'
import { expect, test } from './fixtures'

/**
 * Runs in the page. Takes the container from 1400 to 320 px and back, one width a frame, and
 * records each frame beside the columns that a plain table says it should have.
 */
async function record(byPriority: string[]) {
  const WRAP_WIDTH = 240
  const SPACE_WIDTH = 4.5
  const container = document.querySelector<HTMLElement>('[data-collapse]')!
  const table = container.querySelector('table')!
  const card = container.closest<HTMLElement>('.card')!
  const getIds = (root: HTMLElement) =>
    [...root.querySelectorAll('th')].map((cell) => cell.dataset.columnId!)

  // A message posted from a frame callback arrives first thing after that frame's paint.
  const paintAt = (width: number) =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        Object.assign(card.style, { boxSizing: 'content-box', width: `${width}px` })
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = resolve
        port2.postMessage(null)
      }),
    )

  /** The narrowest that a copy of a cell can be, on one line, on two and on any number. */
  function measureCell(cell: HTMLElement) {
    const copy = document.body.appendChild(table.cloneNode() as HTMLTableElement)
    const section = cell.closest('thead') ? copy.createTHead() : copy.createTBody()
    const own = section.insertRow().appendChild(cell.cloneNode(true) as HTMLElement)
    own.style.minWidth = ''
    // The line that says why a row matched is no part of the value.
    own.querySelector('.match')?.remove()
    const layOut = (width: string) => {
      copy.style.cssText = `width: ${width}`
      return own.getBoundingClientRect()
    }
    const { width: oneLine, height } = layOut('max-content')
    const least = layOut('min-content').width
    const lineHeight = parseFloat(getComputedStyle(own).lineHeight)
    let [tooNarrow, twoLines] = [least - 1, oneLine]
    while (twoLines - tooNarrow > 0.1) {
      const width = (tooNarrow + twoLines) / 2
      if (layOut(`${width}px`).height < height + lineHeight * 1.5) twoLines = width
      else tooNarrow = width
    }
    copy.remove()
    return { oneLine, twoLines, least }
  }

  /**
   * What each column needs, by copies that the plugin knows nothing of: four values in five on one
   * line, and none on more than two. The second figure also counts the space at which a line breaks,
   * as the plugin may.
   */
  function measureCopy() {
    const needs = getIds(table).map((id) => {
      const [head, ...values] = [
        ...table.querySelectorAll<HTMLElement>(`[data-column-id=${id}]`),
      ].map(measureCell)
      const oneLine = values.map((value) => value.oneLine).sort((a, b) => a - b)
      const usual = oneLine[Math.ceil(values.length * 0.8) - 1]
      const cells = [head, ...values]
      const getNeed = (space: number) => {
        const wrapped = cells.map((cell) => Math.min(cell.oneLine, cell.twoLines + space))
        const wanted = Math.min(Math.max(usual, ...wrapped), WRAP_WIDTH)
        return Math.max(wanted, ...cells.map(({ least }) => least))
      }
      return [id, [getNeed(0), getNeed(SPACE_WIDTH)]]
    })
    return Object.fromEntries(needs)
  }

  await paintAt(320)
  const toggle = table.querySelector('th')!.getBoundingClientRect().width
  await paintAt(4000)
  const needs = measureCopy()
  // By how many columns stay: the width from which they fit.
  const [thresholds, withSpaces] = [0, 1].map((figure) =>
    byPriority.map((_, index) =>
      byPriority
        .slice(0, index + 1)
        .reduce((sum, id) => sum + needs[id][figure], index + 1 < byPriority.length ? toggle : 0),
    ),
  )
  const fitAt = (width: number) =>
    byPriority.slice(
      0,
      Math.max(
        0,
        thresholds.findLastIndex((needed) => needed <= width),
      ) + 1,
    )

  // Even steps, and both sides of each threshold. Close to one, rounding decides: the plugin
  // allows a quarter of a pixel for each column of text.
  const slack = 1 + Math.ceil(byPriority.length / 4)
  const down = [
    ...Array.from({ length: 28 }, (_, step) => 1400 - step * 40),
    ...thresholds.flatMap((needed, i) => [
      Math.ceil(withSpaces[i]) + slack,
      Math.floor(needed) - 1,
    ]),
  ]
    .filter((width) => width >= 320 && width <= 1400)
    .filter((width) =>
      thresholds.every((needed, i) => width <= needed - 1 || width >= withSpaces[i] + slack),
    )
    .sort((a, b) => b - a)

  let records: MutationRecord[] = []
  const everything = { subtree: true, childList: true, attributes: true, characterData: true }
  new MutationObserver((more) => records.push(...more)).observe(table, everything)

  const frames = []
  for (const width of [...down, ...down.toReversed()]) {
    const before = getIds(table).join()
    records = []
    await paintAt(width)
    frames.push({
      width,
      overflow: table.getBoundingClientRect().width - width,
      shown: getIds(table)
        .filter((id) => id !== 'detailsToggle')
        .sort(),
      fitting: fitAt(width).sort(),
      isSame: getIds(table).join() === before,
      mutations: records.length,
      isOnlyStyle: records.every(({ attributeName }) => attributeName === 'style'),
    })
  }
  card.removeAttribute('style')
  return frames
}

/** No frame overflows, each is tight, and those that change no column leave the table alone. */
export async function expectCleanSweep(page: Page, byPriority: string[]) {
  test.slow()
  await page.setViewportSize({ width: 1500, height: 900 })
  await expect(page.locator('[data-collapse=some]')).toBeVisible()
  const frames = await page.evaluate(record, byPriority)

  expect(frames.filter(({ overflow }) => overflow > 0.5)).toEqual([])
  expect(frames.filter(({ shown, fitting }) => shown.join() !== fitting.join())).toEqual([])
  const touched = frames.filter(({ isSame, mutations }) => isSame && mutations > 0)
  // A table that fits has no widths of ours, so it gets them in the step that first squeezes it. It
  // loses them in the step in which it fits again.
  const whole = touched.filter((it) => it.isOnlyStyle && it.shown.length === byPriority.length)
  const isWidening = (frame) => frames.indexOf(frame) >= frames.length / 2
  const squeeze = whole.find((frame) => !isWidening(frame))
  const allowed = [squeeze, whole.find(isWidening)]
  expect(touched.filter((frame) => !allowed.includes(frame))).toEqual([])
  // Both kinds of step took place, and mutations do get counted.
  expect(frames.filter(({ isSame }) => isSame).length).toBeGreaterThan(30)
  expect(frames.filter(({ mutations }) => mutations > 0).length).toBeGreaterThan(6)
}
