import type { Model } from '../../model/createModel'
import { toFitColumn } from '../../model/toFitColumn'
import type { PageStyles } from '../styles/createStyles'
import type { Use } from '../watch/watchUse'
import { carryFields } from './carryFields'
import { carryFocus } from '../parts/followFocus'
import { revealFields } from '../parts/invalidFields'

/** Sees that a fit loses nothing: not focus, not what was typed, and not a field of a form. */
export interface Keeper {
  /** Gives the collapsed columns to render for a moment, to see if a form has fields in them. */
  beforeFit: () => string[]
  beforeRender: () => void
  afterRender: () => void
  afterFit: (render: (change?: () => void) => Promise<void>) => Promise<void>
  /** The columns that have been seen to hold fields. */
  getFieldIds: () => string[]
}

export function createKeeper(
  model: Model,
  container: HTMLElement,
  { styles, use, refit }: { styles: PageStyles; use: Use; refit: () => void },
  signal: AbortSignal,
): Keeper {
  const { table } = model
  const focus = carryFocus(model, container, use, refit, signal)
  const fields = carryFields(model, container, signal)
  const letKeptTakeFocus = revealFields(container, styles, signal)
  const fieldIds = new Set(model.getInputs().fieldIds)
  /** The columns that have been rendered with the rows that `lookedAt` describes. */
  const seenIds = new Set<string>()
  let lookedAt = ''

  function note(): void {
    for (const id of fields.note()) fieldIds.add(id)
  }

  /**
   * Any column may have a field in rows that it has not been rendered with. A table that has shown
   * none that could collapse is looked through only once, when its first rows arrive.
   */
  function findUnseen(): string[] {
    const { rows } = table.getRowModel()
    const { visible, rendered, collapsed } = model.getLayout()
    const hasFields = visible.some((column) => fieldIds.has(column.id) && column.getCanCollapse())
    const description = hasFields
      ? [fieldIds.size, ...rows.map(({ id }) => id)].join()
      : `${rows.length > 0}`
    if (description !== lookedAt) seenIds.clear()
    lookedAt = description
    const unseen = collapsed.filter(
      (column) =>
        !seenIds.has(column.id) &&
        !fieldIds.has(column.id) &&
        toFitColumn(table, column).collapseBelow < Infinity,
    )
    for (const { id } of [...rendered, ...unseen]) seenIds.add(id)
    return rows.length ? unseen.map(({ id }) => id) : []
  }

  return {
    getFieldIds: () => [...fieldIds],

    beforeFit() {
      focus.beforeFit()
      fields.restore(false)
      note()
      return container.closest('form') || container.querySelector('form table') ? findUnseen() : []
    },

    beforeRender: focus.beforeRender,

    afterRender() {
      fields.restore(true)
      note()
    },

    async afterFit(render) {
      await focus.carry(render)
      if (fieldIds.size || model.getLayout().kept.length) letKeptTakeFocus()
    },
  }
}
