import type { Model } from '../model/createModel'
import type { LayoutInputs } from '../model/types/layout'
import type { CreatePart, Result, Stage } from './parts/part'
import type { Page } from './styles/createPage'
import type { Change } from './watch/change'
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
  /** Asks those whom the changes concern. Their styles are set at once, and the rest waits for `show`. */
  ask: (stage: Stage, changes: ReadonlySet<Change>) => void
  tellOfAppRender: () => void
  /** What they want, and has yet to be done. */
  wanted: Result & { inputs: LayoutInputs }
  /** Does that, and what they then make of it. Tells whether it took a render. */
  show: (changes: Set<Change>) => Promise<boolean>
  /** Hands the model inputs, and if need be has the app render, which is when its code runs in a pass. */
  render: (result: Result, changes: Set<Change>) => Promise<boolean>
}

/** Parts that go on answering one another's renders are left after this many. */
export const MAX_ROUNDS = 5

export function runParts(list: CreatePart[], surroundings: Surroundings): Parts {
  const { model, container, signal, page, markup, flush, request } = surroundings
  const { getGrid } = markup
  const wanted: Parts['wanted'] = { inputs: {} }

  const parts = list.map((create, i) => {
    const layer = `part ${i}`
    /** The stages that it has asked to take part in. */
    const requested = new Set<Stage>()
    const part = create({
      model,
      container,
      signal,
      getGrid,
      apply: (result) => apply(result, layer),
      request() {
        requested.add('beforeFit').add('afterFit')
        request()
      },
    })
    return { part, layer, requested }
  })

  function ask(stage: Stage, changes: ReadonlySet<Change>, grid = getGrid()): void {
    const isRender = stage === 'beforeRender' || stage === 'afterRender'
    for (const { part, layer, requested } of parts) {
      const isConcerned =
        isRender || requested.delete(stage) || part.concerns.some((change) => changes.has(change))
      const { inputs, rules, open, endsFit } = (isConcerned && part[stage]?.(grid, changes)) || {}
      if (rules) page.restyle(layer, rules)
      Object.assign(wanted.inputs, inputs)
      wanted.open ??= open
      wanted.endsFit ||= endsFit
    }
  }

  function apply({ inputs = {}, rules }: Result, layer: string): void {
    if (rules) page.styles.set(layer, ...rules)
    if (model.update(inputs)) flush(model.notify)
    if (!inputs.isPrinting) return
    // Paper has a width of its own, and is laid out before any pass could run.
    page.clear()
    ask('afterFit', new Set(['layout']))
    page.release()
  }

  async function render({ inputs = {}, open }: Result, changes: Set<Change>): Promise<boolean> {
    const shown = getGrid()
    const isLayoutNew = model.update(inputs)
    if ((!isLayoutNew && !open) || signal.aborted) return false
    changes.add('layout').add('details')
    ask('beforeRender', changes, shown)
    page.change()
    await markup.passOver(() =>
      flush(() => {
        open?.toggleDetailsExpanded(true)
        if (isLayoutNew) model.notify()
      }),
    )
    ask('afterRender', changes)
    return true
  }

  async function show(changes: Set<Change>): Promise<boolean> {
    let round = 0
    for (; round < MAX_ROUNDS; round++) {
      const result = { ...wanted }
      Object.assign(wanted, { inputs: {}, open: undefined })
      if (!(await render(result, changes))) break
    }
    return round > 0
  }

  const tellOfAppRender = (): void => parts.forEach(({ part }) => part.onAppRender?.())

  return { tellOfAppRender, ask, wanted, show, render }
}
