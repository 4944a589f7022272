import { createModel } from '../../model/createModel'
import type { Model } from '../../model/types/model'
import type { HostState, HostTable } from '../../model/types/host'
import type { AtomTable } from './atoms'

/** A model that reads a v9 table's atoms, and signals through one. */
export function createAtomModel(table: AtomTable): Model {
  // A copy, since the table's own visibility atom is swapped while it renders.
  const atoms = { ...table.atoms }
  const revision = table.baseAtoms.collapseRevision
  const listeners = new Set<() => void>()
  let subscription: { unsubscribe: () => void } | undefined

  return createModel(table as unknown as HostTable, {
    getState: <K extends keyof HostState>(key: K) => atoms[key]?.get() as HostState[K] | undefined,
    requestRender: () =>
      table._reactivity.batch(() => {
        // Apps memoize the widths of their headers on the sizing state.
        table.baseAtoms.columnSizing?.set((old) => ({ ...old }))
        revision.set((old) => old + 1)
      }),

    trackRender() {
      // Svelte tracks only the first. That one stands still if the app controls all of the state.
      atoms.collapseRevision?.get()
      return revision.get()
    },

    // A header's methods are on a prototype that all of a table's headers share.
    completeHeader(fields) {
      const sample = (table as unknown as HostTable).getHeaderGroups()[0]?.headers[0] ?? {}
      return Object.setPrototypeOf(fields, Object.getPrototypeOf(sample))
    },

    // With a selector, the table's owner need not render on a change of state, so components that
    // follow the model must hear of it from the store. One subscription serves them all.
    subscribe(listener) {
      listeners.add(listener)
      subscription ??= table.store.subscribe(() => listeners.forEach((each) => each()))
      return () => {
        listeners.delete(listener)
        if (listeners.size) return
        subscription?.unsubscribe()
        subscription = undefined
      }
    },
  })
}
