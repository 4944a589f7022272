import { defineComponent, h, type Component, type PropType } from 'vue'
import { notePlacedRow, type Section } from './placedRows'
import { tableRowProps } from './props'

/** A row of `thead` or `tfoot` that waits for its table, since a host has none to give until it mounts. */
export const defineSectionRow = (section: Section, Row: Component) =>
  defineComponent({
    name: Row.name,
    props: { ...tableRowProps, table: Object as PropType<object | null> },
    setup(props, { slots }) {
      notePlacedRow({ section, props })
      return () => props.table && h(Row, props, slots)
    },
  })
