export interface SweepColumn {
  /** Its label in details. Its header's text holds it too. */
  label: string
  /** Text that its cell in the open row holds, or the value of a field there. */
  value: string
  /** The width that it needs. By default, what it takes in a copy of the table. */
  need?: number
}

export interface Frame {
  width: number
  /** How far the table reaches past its container, or the container past the page. */
  overflow: number
  /** The labels of the columns in the grid, most important first. */
  shown: string[]
  /** The same for the columns that there is room for. */
  fitting: string[]
  /** The headers that are not over their own cell of the open row. */
  misplaced: string[]
  details: { label: string; value: string }[]
}

/**
 * Runs in the page, so it can use nothing from outside itself. Takes the body from 1200 to 320 px
 * and back, and describes the first frame that is painted at each width.
 */
export async function recordFrames(container: Element, columns: SweepColumn[]): Promise<Frame[]> {
  const [WIDEST, NARROWEST, STEP, WRAP_WIDTH, NAME_WIDTH] = [1200, 320, 40, 240, 120]
  const ROW = 'tr,[role=row]'
  const findGrid = () => container.querySelector('table,[role=table],[role=grid],[role=treegrid]')!
  const boxOf = (element: Element) => element.getBoundingClientRect()
  const sum = (numbers: number[]) => numbers.reduce((total, each) => total + each, 0)
  const cellsOf = (row: Element) => [...row.children].filter((cell) => cell.checkVisibility())
  const textOf = (element: Element) =>
    [element.textContent, ...[...element.querySelectorAll('input')].map(({ value }) => value)]
      .join(' ')
      .trim()
  const findRow = (grid: Element, text: string) =>
    [...grid.querySelectorAll(ROW)].find((row) => textOf(row).includes(text))!
  const headersOf = (grid: Element) => cellsOf(findRow(grid, columns[0]!.label))
  const columnOf = (header: Element) => columns.find(({ label }) => textOf(header).includes(label))

  // A message posted from a frame callback arrives first thing after that frame's paint.
  const paintAt = (width: number) =>
    new Promise((resolve) =>
      requestAnimationFrame(() => {
        document.body.style.width = `${width}px`
        const { port1, port2 } = new MessageChannel()
        port1.onmessage = resolve
        port2.postMessage(null)
      }),
    )

  /** What the columns need in a copy that the library knows nothing of, and what all else does. */
  function measureCopy() {
    const frame = container.cloneNode() as HTMLElement
    const copy = frame.appendChild(findGrid().cloneNode(true) as HTMLElement)
    for (const panel of copy.querySelectorAll('[data-details-panel]')) panel.closest(ROW)?.remove()
    container.after(frame)
    const headers = headersOf(copy)
    const measureAt = (width: string) => {
      copy.style.setProperty('width', width, 'important')
      copy.style.setProperty('min-width', '0', 'important')
      return headers.map((header) => boxOf(header).width)
    }
    const [least, most] = [measureAt('min-content'), measureAt('max-content')]
    // A control, such as the toggle, needs only its content's width.
    const taken = most.map((width, x) => (columnOf(headers[x]!) ? width : width - least[x]!))
    const rest = boxOf(copy).width - sum(taken)
    const toggle = least[headers.findIndex((header) => textOf(header) === 'Details')] ?? 0
    frame.remove()
    const needs = columns.map((column) => {
      const x = headers.findIndex((header) => columnOf(header) === column)
      return column.need ?? Math.max(least[x]!, Math.min(most[x]!, WRAP_WIDTH))
    })
    // A second column stays if the first two fit on two lines. Where they wrap, no value has over two words.
    const [first, second] = columns.map(
      (column) => column.need ?? least[headers.findIndex((header) => columnOf(header) === column)]!,
    )
    const pair = Math.max(first!, Math.min(needs[0]!, NAME_WIDTH)) + second!
    return { needs, pair, rest, toggle }
  }

  function getRoom(): number {
    const { paddingLeft, paddingRight } = getComputedStyle(container)
    return container.clientWidth - parseFloat(paddingLeft) - parseFloat(paddingRight)
  }

  await paintAt(NARROWEST)
  const { rest: restWithToggle, toggle } = measureCopy()
  await paintAt(4000)
  const { needs, pair, rest } = measureCopy()
  /** What controls can give up before the first column leaves. Within that, either result will do. */
  const spare = Math.max(0, rest - (restWithToggle - toggle))
  if (needs.some(Number.isNaN)) throw new Error('A column has no header in a table of 4000 px.')
  const margin = 4000 - getRoom()
  /** By how many columns stay: the width of the body from which they fit. */
  const thresholds = needs.map(
    (_, i) =>
      margin +
      (i === 1 ? pair : sum(needs.slice(0, i + 1))) +
      (i + 1 < needs.length ? restWithToggle : rest),
  )

  function describe(width: number): Frame {
    const grid = findGrid()
    const headers = headersOf(grid)
    const cells = cellsOf(findRow(grid, columns[0]!.value))
    const isOverItsCell = (header: Element, cell?: Element) =>
      cell &&
      Math.abs(boxOf(header).left - boxOf(cell).left) <= 1 &&
      Math.abs(boxOf(header).right - boxOf(cell).right) <= 1 &&
      textOf(cell).includes(columnOf(header)?.value ?? '')
    const lastFitting = thresholds.findLastIndex((needed) => needed <= width)
    return {
      width,
      overflow: Math.max(
        container.scrollWidth - container.clientWidth,
        boxOf(grid).width - getRoom(),
        boxOf(container).right - boxOf(document.body).right,
      ),
      shown: columns.filter((it) => headers.map(columnOf).includes(it)).map(({ label }) => label),
      fitting: columns.slice(0, Math.max(0, lastFitting) + 1).map(({ label }) => label),
      misplaced: [
        ...headers.filter((header, x) => !isOverItsCell(header, cells[x])),
        ...cells.slice(headers.length),
      ].map(textOf),
      details: [...container.querySelectorAll('[data-details-panel] dt')]
        .filter((term) => term.checkVisibility())
        .map((term) => ({ label: textOf(term), value: textOf(term.nextElementSibling!) })),
    }
  }

  // Even steps, and both sides of each threshold. Within two pixels of one, rounding decides.
  const down = [
    ...Array.from({ length: (WIDEST - NARROWEST) / STEP + 1 }, (_, i) => WIDEST - i * STEP),
    ...thresholds.flatMap((needed) => [Math.ceil(needed) + 2, Math.floor(needed) - 2]),
  ]
    .filter((width) => width >= NARROWEST && width <= WIDEST)
    .filter((width) => thresholds.every((needed) => Math.abs(needed - width) >= 2))
    .filter((width) => width >= thresholds.at(-1)! || width <= thresholds.at(-1)! - spare - 2)
    .sort((a, b) => b - a)

  const frames: Frame[] = []
  for (const width of [...down, ...down.toReversed()]) {
    await paintAt(width)
    frames.push(describe(width))
  }
  document.body.style.width = ''
  return frames
}
