import { FlexRender, type ColumnDef } from '@tanstack/vue-table'
import { h, renderSlot, type Slots, type VNode } from 'vue'
import { toggleColumnDef } from '../toggleColumnDef'

export type Column = ColumnDef<unknown> & { accessorKey?: string; columns?: Column[] }
type Renderer = (context: Record<string, unknown>) => VNode

/** The host's padding on one side and the button make up the column's `size`. */
const toggleCellStyle = { width: '40px', paddingInlineEnd: 0 }

export const getLeaves = (columns: Column[]): Column[] =>
  columns.flatMap((column) => (column.columns ? getLeaves(column.columns) : column))

/** As TanStack works it out. */
const getId = ({ id, accessorKey, header }: Column): string | undefined =>
  id ??
  accessorKey?.toString().replaceAll('.', '_') ??
  (typeof header === 'string' ? header : undefined)

/**
 * Gives a function that adds the toggle column, and makes each column's slots its renderers, which
 * is where details look for them.
 */
export function createColumnBinder(
  slots: Slots,
): (columns: Column[], slotNames: string[]) => Column[] {
  const toggle = {
    ...toggleColumnDef(),
    meta: { style: { th: toggleCellStyle, td: toggleCellStyle } },
  } as unknown as Column
  // `FlexRender` takes a renderer as a component, so a new one would mount its cells anew.
  const renderers = new Map<string, Renderer>()
  const fallbacks = new Map<string, unknown>()

  function getRenderer(name: string, fallback: unknown): Renderer {
    fallbacks.set(name, fallback)
    if (!renderers.has(name)) {
      const render: Renderer = (context) =>
        renderSlot(slots, name, context, () => [
          h(FlexRender, { render: fallbacks.get(name), props: context }),
        ])
      // For apps that print `columnDef.header`, as in a menu of columns.
      render.toString = () =>
        typeof fallbacks.get(name) === 'string' ? `${fallbacks.get(name)}` : name
      renderers.set(name, render)
    }
    return renderers.get(name)!
  }

  function bind(column: Column, slotNames: string[]): Column {
    const id = getId(column)
    const fromSlots = (['cell', 'header', 'footer'] as const)
      .filter((part) => slotNames.includes(`${id}-${part}`))
      .map((part) => [part, getRenderer(`${id}-${part}`, column[part])])
    const columns = column.columns?.map((child) => bind(child, slotNames))
    const bound = { ...column, id, ...Object.fromEntries(fromSlots), ...(columns && { columns }) }
    // The host renders a group's row with `cell` too, so details must.
    return bound.cell ? { ...bound, aggregatedCell: bound.cell } : bound
  }

  return (columns, slotNames) => {
    const bound = columns.map((column) => bind(column, slotNames))
    const needsToggle = bound.length > 0 && !getLeaves(bound).some((it) => it.isDetailsToggle)
    return needsToggle ? [toggle, ...bound] : bound
  }
}
