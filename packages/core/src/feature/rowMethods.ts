import { toId } from '../fit/keyOf'
import type { Model } from '../model/types/model'
import { getExpandedState, hasDetails, isOpenIn, toExpandedState } from '../model/openRows'
import { readSafely } from '../model/readSafely'
import type { HostCell, HostRow } from '../model/types/host'
import type { ResponsiveCollapseRow } from '../model/types/methods'
import { keepClick } from './keepClick'

/** Methods that all of a table's rows share. Each works on the row it is called on. */
export function createRowMethods(
  model: Model,
): ResponsiveCollapseRow<HostCell> & ThisType<HostRow> {
  const { table, getLayout } = model

  // Row ids are users' text, and a space would split the id in `aria-controls`.
  const getPanelId = (row: HostRow): string =>
    `${model.getIdPrefix()}-${`${row.id}`.replace(/[\W_]/g, (char) => `_${char.charCodeAt(0)}_`)}`

  function getToggleLabel(row: HostRow): string {
    const columnId = row.groupingColumnId ?? getLayout().titleId
    const value =
      model.getInputs().rowNames?.get(row.id) ??
      (columnId && readSafely(() => row.getValue(columnId)))
    const isText = typeof value === 'number' || (typeof value === 'string' && value.trim())
    const name = `${isText ? value : row.index + 1}`
    const label = table.options.detailsStrings?.toggle ?? `Details for ${name}`
    return typeof label === 'function' ? label(row, name) : label
  }

  function getIdsWithDetails(): string[] {
    const rows = { ...table.getCoreRowModel().rowsById, ...table.getRowModel().rowsById }
    return Object.keys(rows).filter((id) => hasDetails(model, rows[id]!))
  }

  return {
    getDetailsCells() {
      const ids = new Set(getLayout().details.map(toId))
      return this.getAllCells().filter((cell) => ids.has(cell.column.id))
    },

    getCanExpandDetails() {
      return getLayout().hasToggle && hasDetails(model, this)
    },

    getIsDetailsExpanded() {
      const { details, isAlwaysOpen } = getLayout()
      return details.length > 0 && isOpenIn(model, isAlwaysOpen || getExpandedState(model), this)
    },

    toggleDetailsExpanded(expanded) {
      const { id } = this
      table.setDetailsExpanded((state) => {
        const old = toExpandedState(table, state)
        const wasOpen = isOpenIn(model, old, this)
        if (expanded === wasOpen) return old
        if (table.options.detailsMode === 'single') return wasOpen ? {} : { [id]: true }
        const openIds =
          old === true ? getIdsWithDetails() : Object.keys(old).filter((key) => old[key])
        const nextIds = wasOpen ? openIds.filter((key) => key !== `${id}`) : [...openIds, id]
        return Object.fromEntries(nextIds.map((key) => [key, true]))
      })
    },

    getDetailsToggleProps() {
      const isOpen = this.getIsDetailsExpanded()
      return {
        type: 'button',
        'aria-label': getToggleLabel(this),
        'aria-expanded': isOpen,
        'aria-controls': isOpen ? getPanelId(this) : undefined,
        'data-details-toggle': this.id,
        'data-state': isOpen ? 'open' : 'closed',
        onClick: (event) => {
          keepClick(event)
          this.toggleDetailsExpanded()
        },
      }
    },

    getDetailsPanelProps() {
      return { id: getPanelId(this), 'data-details-panel': this.id }
    },
  }
}
