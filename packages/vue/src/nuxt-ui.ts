import { ResponsiveCollapse } from '@responsive-collapse/core'
import type { Row, Table, TableFeature } from '@tanstack/vue-table'
import {
  defineComponent,
  h,
  markRaw,
  onBeforeUpdate,
  shallowRef,
  type Component,
  type GlobalComponents,
  type Slots,
} from 'vue'
import { CollapseStyles } from './CollapseStyles'
import { checkTable, checkVersion } from './nuxtUi/checkVersion'
import { createRowOpener } from './nuxtUi/createRowOpener'
import { dropBlankFooters } from './nuxtUi/dropBlankFooters'
import { foldCells } from './nuxtUi/foldCells'
import { keepCellLook } from './nuxtUi/keepCellLook'
import { optionProps, type ResponsiveTableProps } from './nuxtUi/optionProps'
import { renderSecondRow } from './nuxtUi/renderSecondRow'
import { SectionRow } from './nuxtUi/SectionRow'
import { useBoundOptions } from './nuxtUi/useBoundOptions'
import { providePlacedRows, type Section } from './placedRows'
import { useResponsiveCollapse } from './useResponsiveCollapse'

export type { ResponsiveTableProps }

/** The type that Nuxt, or Nuxt UI's Vite plugin, has declared for the app's `UTable`. */
type DeclaredTable = GlobalComponents extends { UTable: infer TTable } ? TTable : Component

interface Exposed {
  $el?: HTMLElement
  tableRef?: HTMLTableElement
  tableApi?: Table<unknown>
}

/** The names of the slots that there are. Vue's `slots` object is not reactive. */
function useSlotNames(slots: Slots): () => string[] {
  const names = shallowRef(Object.keys(slots))
  onBeforeUpdate(() => {
    // eslint-disable-next-line no-restricted-syntax -- a ref
    if (`${Object.keys(slots)}` !== `${names.value}`) names.value = Object.keys(slots)
  })
  return () => names.value
}

function wrap(UTable: Component): Component {
  return defineComponent({
    name: 'ResponsiveTable',
    inheritAttrs: false,
    props: {
      ...optionProps,
      detailsExpanded: null,
      'onUpdate:detailsExpanded': null,
      nonce: String,
    },
    setup(props, { attrs, slots, expose }) {
      const host = shallowRef<Exposed>()
      const getSlotNames = useSlotNames(slots)
      const opener = createRowOpener()
      const placed = providePlacedRows()
      let table: Table<unknown>
      const capture: TableFeature = { createTable: (created) => void (table = created) }
      const ownFeatures = (attrs._features as TableFeature[] | undefined) ?? []
      const hasFeature = ownFeatures.some((it) => it.createTable === ResponsiveCollapse.createTable)
      const features = [
        ...(hasFeature ? [] : [ResponsiveCollapse]),
        ...ownFeatures,
        opener.feature,
        keepCellLook,
        foldCells,
        dropBlankFooters,
        capture,
      ]

      // As the host's root, this is set up after the host has made its table and before any row
      // renders, on a server too.
      const Container = markRaw(
        defineComponent((_, { slots: content }) => {
          checkTable(table)
          useBoundOptions(table, props, slots, getSlotNames)
          const { containerRef } = useResponsiveCollapse(table)
          return () =>
            h((attrs.as as string | undefined) ?? 'div', { ref: containerRef }, [
              table.options.enableCollapseStyles &&
                h(CollapseStyles, { table, nonce: props.nonce }),
              content.default?.(),
            ])
        }),
      )

      expose({
        get $el() {
          return host.value?.$el
        },
        get tableRef() {
          return host.value?.tableRef
        },
        get tableApi() {
          return host.value?.tableApi
        },
      })

      function expanded({ row }: { row: Row<unknown> }): unknown {
        opener.done()
        return renderSecondRow(row, slots.expanded)
      }

      const getElement = () => host.value?.tableRef
      // Ours comes after the app's content, so that a row of the app's has said that it is there.
      const withRow = (slot: string, section: Section) => () => [
        slots[slot]?.(),
        h(SectionRow, { table, section, placed, getElement }),
      ]
      const sections = {
        'body-top': withRow('body-top', 'thead'),
        'body-bottom': withRow('body-bottom', 'tfoot'),
      }

      return () => {
        // Cell slots are their columns' renderers now.
        const passed = Object.entries(slots).filter(([name]) => !name.endsWith('-cell'))
        return h(
          UTable,
          { ...attrs, ref: host, as: Container, _features: features },
          { ...Object.fromEntries(passed), ...sections, expanded },
        )
      }
    },
  })
}

/**
 * Nuxt UI's `UTable`, fitted to its container. The component has the same props, slots and ref, and
 * takes the feature's options as props.
 *
 * @example
 * const ResponsiveTable = withResponsiveCollapse(UTable)
 * // <ResponsiveTable :data :columns details-mode="single" />
 */
export function withResponsiveCollapse<TProps, TRest extends unknown[], TResult>(
  UTable: (props: TProps, ...rest: TRest) => TResult,
): (props: TProps & ResponsiveTableProps, ...rest: TRest) => TResult
/** For what `resolveComponent('UTable')` gives, which has no types of its own. */
export function withResponsiveCollapse(UTable: Component | string): DeclaredTable
export function withResponsiveCollapse(UTable: unknown): unknown {
  if (!UTable || typeof UTable === 'string') {
    throw new TypeError(
      `withResponsiveCollapse needs the UTable component, but got ${JSON.stringify(UTable)}. ` +
        'Import it from "#components" in Nuxt, or else from "@nuxt/ui/components/Table.vue".',
    )
  }
  checkVersion(UTable)
  return wrap(UTable as Component)
}
