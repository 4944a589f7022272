import type { Model } from '../model/types/model'
import type { HostRow } from '../model/types/host'
import type { LayoutInputs } from '../model/types/inputs'
import type { AnyPart, Immediate, Stage } from './parts/part'
import type { Page } from './styles/createPage'
import { CHANGES, type Change } from './watch/change'
import type { MarkupWatcher } from './watch/watchMarkup'

export interface Surroundings {
  model: Model
  container: HTMLElement
  signal: AbortSignal
  page: Page
  markup: MarkupWatcher
  /** Makes a change, and waits until the app has rendered it. */
  flush: (change: () => void) => unknown
  /** Has a pass run before the next paint. */
  request: () => void
}

/** Asks the parts what they want, and does it. */
export interface Parts {
  /**
   * Asks the parts that these changes concern. The styles that they want are set at once. Their inputs,
   * and a row to open, are kept for `show`. Tells whether that must come before the fit.
   */
  ask: (stage: Stage, changes: ReadonlySet<Change>) => boolean
  onAppRender: () => void
  /** The inputs that the model has yet to be given. */
  getPendingInputs: () => LayoutInputs
  /** Whether a part has ended the fit since the last `beforeFit` began. */
  getIsFitEnded: () => boolean
  /** Renders what the parts have asked for, with these inputs, until they ask for no more. Tells whether it did. */
  show: (changes: Set<Change>, inputs?: LayoutInputs) => Promise<boolean>
  /** The same, once. What the parts ask for after that render is kept. */
  render: (changes: Set<Change>, inputs: LayoutInputs) => Promise<boolean>
}

/** One part's render can make another ask for a render, and so on. This many in a row are enough. */
export const MAX_ROUNDS = 5

export function runParts(list: AnyPart[], surroundings: Surroundings): Parts {
  const { model, signal, page, markup, flush, request } = surroundings
  const { getGrid } = markup
  let pending: LayoutInputs = {}
  let rowToOpen: HostRow | undefined
  let isFitEnded = false
  let areRendersDeferred = false

  const parts = list.map((create, i) => {
    const layer = `part ${i}`
    /** The stages at which it is asked whatever has changed, because it has called `request`. */
    const requested = new Set<Stage>()
    const part = create({
      ...surroundings,
      getGrid,
      apply: (result) => apply(result, layer),
      request() {
        requested.add('beforeFit').add('afterFit')
        request()
      },
    })
    return [part, layer, requested] as const
  })

  function ask(stage: Stage, changes: ReadonlySet<Change>, grid = getGrid()): boolean {
    if (stage === 'beforeFit') isFitEnded = areRendersDeferred = false
    const isRender = stage === 'beforeRender' || stage === 'afterRender'
    let mustShow = false
    for (const [part, layer, requested] of parts) {
      const isConcerned =
        isRender ||
        requested.delete(stage) ||
        (part.concerns ?? CHANGES).some((change) => changes.has(change))
      const result = (isConcerned && part[stage]?.(grid, changes)) || {}
      if (result.rules) page.restyle(layer, result.rules)
      pending = { ...pending, ...result.inputs }
      rowToOpen ??= result.open
      if (result.endsFit) isFitEnded = true
      if (result.defersRenders) areRendersDeferred = true
      if (result.precedesFit) mustShow = true
    }
    return mustShow
  }

  function apply({ inputs = {}, rules, resetsStyles }: Immediate, layer: string): void {
    if (rules) page.styles.set(layer, ...rules)
    if (model.update(inputs)) flush(model.notify)
    if (!resetsStyles) return
    page.clear()
    ask('afterFit', new Set(['layout']))
    page.release()
  }

  async function render(
    changes: Set<Change>,
    inputs: LayoutInputs,
    row?: HostRow,
  ): Promise<boolean> {
    const shown = getGrid()
    const isLayoutNew = model.update({ ...pending, ...inputs })
    pending = {}
    if ((!isLayoutNew && !row) || signal.aborted) return false
    changes.add('layout').add('details')
    ask('beforeRender', changes, shown)
    page.change()
    await markup.passOver(() =>
      flush(() => {
        row?.toggleDetailsExpanded(true)
        if (isLayoutNew) model.notify()
      }),
    )
    ask('afterRender', changes)
    return true
  }

  async function show(changes: Set<Change>, inputs?: LayoutInputs): Promise<boolean> {
    pending = { ...pending, ...inputs }
    if (areRendersDeferred && !rowToOpen) return false
    let round = 0
    for (; round < MAX_ROUNDS; round++) {
      const row = rowToOpen
      rowToOpen = undefined
      if (!(await render(changes, {}, row))) break
    }
    return round > 0
  }

  return {
    ask,
    show,
    render,
    onAppRender: () => parts.forEach(([part]) => part.onAppRender?.()),
    getPendingInputs: () => pending,
    getIsFitEnded: () => isFitEnded,
  }
}
