import { toggleColumn } from '@responsive-collapse/core/internal'
import type { MrtState } from './types'

/** The host reorders its columns whenever it is given another array. */
const orders = new WeakMap<string[], string[]>()

/**
 * The app's state, with the toggle column in its `columnOrder`, after the host's leading columns.
 * The host throws away an order that has fewer entries than there are columns.
 */
export function listToggle(state: MrtState | undefined): MrtState | undefined {
  const order = state?.columnOrder
  if (!order?.length || order.includes(toggleColumn.id)) return state
  if (!orders.has(order)) {
    const index = order.findIndex((id) => !id.startsWith('mrt-row-'))
    orders.set(order, [...order.slice(0, index), toggleColumn.id, ...order.slice(index)])
  }
  return { ...state, columnOrder: orders.get(order) }
}
