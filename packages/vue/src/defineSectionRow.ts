import { defineComponent, h, type Component, type PropType } from 'vue'
import { notePlacedRow, type Section } from './placedRows'
import { tableRowProps } from './props'

/** A row of `thead` or `tfoot` whose `table` may be empty at first, as Nuxt UI's `tableApi` is. */
export const defineSectionRow = (section: Section, Row: Component, rowProps = tableRowProps) =>
  defineComponent({
    name: Row.name,
    props: { ...rowProps, table: Object as PropType<object | null> },
    setup(props, { slots }) {
      notePlacedRow({ section, props })
      return () => props.table && h(Row, props, slots)
    },
  })
