import { IDS } from './tableF'

/** What each column needs, read off a plain table that the library never touches. */
export function naturalWidths(data, wrapWidth = 240) {
  const plain = document.body.appendChild(document.createElement('table'))
  const head = plain.createTHead().insertRow()
  for (const id of IDS)
    head.appendChild(document.createElement('th')).textContent = id[0].toUpperCase() + id.slice(1)
  const body = plain.createTBody()
  for (const record of data) {
    const row = body.insertRow()
    for (const id of IDS) row.insertCell().textContent = record[id]
  }
  // Under `zoom`, engines differ on whether a rectangle is scaled.
  plain.style.width = '1000px'
  const scale = plain.getBoundingClientRect().width / 1000
  const [most, least] = ['max-content', 'min-content'].map((width) => {
    plain.style.width = width
    return [...head.cells].map((cell) => cell.getBoundingClientRect().width / scale)
  })
  plain.remove()
  return most.map((width, i) => Math.min(width, Math.max(wrapWidth, least[i])))
}

/** The container widths from which 2, 3, 4 and all 5 of Table F's columns fit. */
export function thresholds(data, { toggle = 40, wrapWidth = 240 } = {}) {
  const widths = naturalWidths(data, wrapWidth)
  const sum = (count) => widths.slice(0, count).reduce((total, width) => total + width)
  return [2, 3, 4, 5].map((count) => Math.min(sum(5), sum(count) + (count < 5 ? toggle : 0)))
}

export const columnsThatFit = (width, steps) =>
  IDS.slice(0, 1 + steps.filter((step) => step <= width).length)
