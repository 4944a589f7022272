import type { Column, Table } from '@tanstack/vue-table'
import { defineComponent, h, onMounted, shallowRef, Teleport, watch, type PropType } from 'vue'
import { DetailsFooterRow } from '../DetailsFooterRow'
import { DetailsHeaderRow } from '../DetailsHeaderRow'
import { providePlacedRows, type PlacedRows, type Section } from '../placedRows'
import { hasRenderedHeader } from '../tanstack/hasRenderedHeader'
import { useIsServerRendered } from '../useIsServerRendered'

/** `UTable` renders no control in a header that is text, though TanStack would let it sort. */
function hasControl(column: Column<unknown>, table: Table<unknown>): boolean {
  return (
    hasRenderedHeader(column, table) ||
    !!column.columnDef.enableSorting ||
    !!column.getIsSorted() ||
    column.getIsFiltered()
  )
}

/**
 * The details row of `thead` or `tfoot`, unless the app has placed its own. `UTable` has slots only in
 * `tbody`, where a row would shift the stripes and count as data, so it moves out once it has mounted.
 */
export const SectionRow = /* @__PURE__ */ defineComponent({
  name: 'SectionRow',
  props: {
    table: { type: Object as PropType<Table<unknown>>, required: true },
    section: { type: String as PropType<Section>, required: true },
    placed: { type: Object as PropType<PlacedRows>, required: true },
    getElement: { type: Function as PropType<() => HTMLTableElement | undefined>, required: true },
  },
  setup(props) {
    const { table, section } = props
    // Our own row must not count as the app's.
    providePlacedRows()
    const isInBody = shallowRef(useIsServerRendered())
    const target = shallowRef<HTMLElement | null>()
    function findTarget(): void {
      // eslint-disable-next-line no-restricted-syntax -- a ref
      isInBody.value = false
      // eslint-disable-next-line no-restricted-syntax -- a ref
      target.value = props.getElement()?.[section === 'thead' ? 'tHead' : 'tFoot']
    }
    onMounted(findTarget)
    // There is a `tfoot` only while some column has a footer.
    watch(() => table.options.columns, findTarget, { flush: 'post' })

    return () => {
      if (props.placed.has(section, table)) return null
      const isNeeded =
        section === 'thead'
          ? table.getCollapsedLeafColumns().some((column) => hasControl(column, table))
          : table.getDetailsFooters().length > 0
      if (!isNeeded) return null
      const row =
        section === 'thead' ? h(DetailsHeaderRow, { table }) : h(DetailsFooterRow, { table })
      if (isInBody.value) return row
      return target.value && h(Teleport, { to: target.value }, row)
    }
  },
})
