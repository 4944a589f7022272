import type { Model } from '../model/types/model'
import { checked, isEnabled } from '../model/settings'
import { toFitColumn } from '../model/toFitColumn'
import type { HostColumn } from '../model/types/host'
import type { ResponsiveCollapseColumn } from '../model/types/methods'

/** `billing_postCode` becomes `Billing post code`, and `homeURL` becomes `Home URL`. */
function humanize(id: string): string {
  return id
    .replace(/(\p{Ll}|\d)(\p{Lu})/gu, '$1 $2')
    .replace(/[\s._-]+/g, ' ')
    .replace(/ \p{Lu}\p{Ll}/gu, (start) => start.toLowerCase())
    .trim()
    .replace(/./u, (first) => first.toUpperCase())
}

/** Methods that all of a table's columns share. Each works on the column it is called on. */
export function createColumnMethods({
  table,
  getLayout,
  getInputs,
}: Model): ResponsiveCollapseColumn & ThisType<HostColumn> {
  return {
    getIsCollapsed() {
      const leaves = this.getLeafColumns().filter((leaf) => leaf.getIsVisible())
      const { collapsed } = getLayout()
      return leaves.length > 0 && leaves.every((leaf) => collapsed.some(({ id }) => id === leaf.id))
    },

    getCanCollapse() {
      return (
        isEnabled(table) &&
        this.getLeafColumns().some((leaf) => toFitColumn(table, leaf, getInputs()).canCollapse)
      )
    },

    getDetailsLabel() {
      const { detailsLabel, header } = this.columnDef
      // For frameworks that track reads: the layout is what changes with a label.
      getLayout()
      const words = typeof header === 'string' ? header : getInputs().labels?.get(this.id)
      const label = typeof detailsLabel === 'function' ? detailsLabel(this) : detailsLabel
      return checked(table, 'detailsLabel', label, this) ?? (words || humanize(this.id))
    },
  }
}
