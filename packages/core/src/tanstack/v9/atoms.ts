export interface Atom<T = unknown> {
  get: () => T
}

interface WritableAtom<T> extends Atom<T> {
  set: (updater: (old: T) => T) => void
}

/** The reactive parts of a v9 table. A slice's atom is there only if its feature is. */
export interface AtomTable {
  atoms: Record<string, Atom | undefined>
  baseAtoms: {
    collapseRevision: WritableAtom<number>
    detailsExpanded: WritableAtom<unknown>
    columnSizing?: WritableAtom<object>
  }
  options: { atoms?: { detailsExpanded?: WritableAtom<unknown> } }
  _reactivity: { batch: (changes: () => void) => void }
  store: { subscribe: (listener: () => void) => { unsubscribe: () => void } }
}
