// Lets a host's binding leave out a row of `thead` or `tfoot` that the app has placed itself.
import { inject, onScopeDispose, provide, shallowReactive, toRaw, type InjectionKey } from 'vue'

export type Section = 'thead' | 'tfoot'

interface Placement {
  section: Section
  props: { table?: object | null }
}

export interface PlacedRows {
  has: (section: Section, table: object) => boolean
}

// A string and not a symbol, since each entry of a CommonJS build has its own copy of this file.
const KEY = 'responsive-collapse:placed-rows' as unknown as InjectionKey<Set<Placement>>

export function providePlacedRows(): PlacedRows {
  const placements = shallowReactive(new Set<Placement>())
  provide(KEY, placements)
  return {
    has: (section, table) =>
      [...placements].some((it) => it.section === section && toRaw(it.props.table) === table),
  }
}

export function notePlacedRow(placement: Placement): void {
  const placements = inject(KEY, undefined)
  placements?.add(placement)
  onScopeDispose(() => placements?.delete(placement))
}
