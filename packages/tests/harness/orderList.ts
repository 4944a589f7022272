// A shop's orders on a phone: a number, a short name, an amount and three more. It declares no priorities.
import { mountPeople } from './people'

const NAMES = ['Ann Lee', 'Bo Chen', 'Cy Diaz', 'Di Roy', 'Ed Kim']
export const LONG_NAME = 'Maria del Carmen Fernandez Salazar'
export const WRAPPING = 'body :is(th, td) { white-space: normal }'

/** Ten orders. `first` changes the first. */
export const makeOrders = (page = 0, first = {}) =>
  Array.from({ length: 10 }, (_, i) => ({
    order: `#10${page}${i}`,
    customer: NAMES[(i + page) % NAMES.length],
    amount: `$${i + 1}0.00`,
    status: 'Waiting',
    address: 'Harbour Street',
    placed: `2024-05-1${i}`,
    ...(i === 0 && first),
  }))

export const orderColumns = (changes = {}) =>
  Object.keys(makeOrders()[0]).map((id) => ({
    accessorKey: id,
    header: id[0].toUpperCase() + id.slice(1),
    ...changes[id],
  }))

export const mountOrders = (ui, { columns = {}, ...options } = {}) =>
  mountPeople(ui, {
    width: 343,
    data: makeOrders(),
    columns: Array.isArray(columns) ? columns : orderColumns(columns),
    ...options,
  })

/** How many lines the text in a box takes. */
export function countLines(box) {
  const walker = document.createTreeWalker(box, NodeFilter.SHOW_TEXT)
  const range = document.createRange()
  const tops = new Set()
  while (walker.nextNode()) {
    range.selectNodeContents(walker.currentNode)
    for (const { top, width } of range.getClientRects()) if (width) tops.add(Math.round(top / 8))
  }
  return tops.size
}

export const linesOf = (view, id) => view.all(`td[data-id=${id}]`).map(countLines)
export const widthOf = (view, id) => view.one(`th[data-id=${id}]`).getBoundingClientRect().width
