import type { Grid } from './grid/readGrid'
import type { CreatePart, PartContext, Result, Stage } from './parts/part'
import type { Change } from './watch/change'

/** What the loop offers its parts. `layer` names the styles of the one that a result is from. */
export interface Loop extends Omit<PartContext, 'apply'> {
  /** For what a part returns. */
  take: (result: Result, layer: string) => void
  /** For what it wants done at once. */
  apply: (result: Result, layer: string) => void
}

export type RunParts = (stage: Stage, grid: Grid, changes: ReadonlySet<Change>) => void

/** Starts the parts, and returns a function that asks those whom the changes concern. */
export function startParts(list: CreatePart[], { take, ...loop }: Loop): RunParts {
  const parts = list.map((create, i) => {
    const layer = `part ${i}`
    /** The stages that it has asked to take part in. */
    const requested = new Set<Stage>()
    const part = create({
      ...loop,
      apply: (result) => loop.apply(result, layer),
      request() {
        requested.add('beforeFit').add('afterFit')
        loop.request()
      },
    })
    return { part, layer, requested }
  })

  return (stage, grid, changes) => {
    for (const { part, layer, requested } of parts) {
      const isConcerned =
        stage === 'beforeRender' ||
        stage === 'afterRender' ||
        requested.delete(stage) ||
        part.concerns.some((change) => changes.has(change))
      const result = isConcerned && part[stage]?.(grid, changes)
      if (result) take(result, layer)
    }
  }
}
