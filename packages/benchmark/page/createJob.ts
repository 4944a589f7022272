import type { Field, Job, Person, Setup } from './types'

const oneOf =
  (...values: string[]) =>
  (row: number): string =>
    values[row % values.length]!

const digits = (row: number, length: number): string =>
  String((row * 7919) % 10 ** length).padStart(length, '0')

/**
 * Made-up staff records. Each column's widest value comes in the first few rows of every page, so
 * a library that measures only the rows on screen finds the same widths as one that measures all.
 */
const KINDS: [title: string, priority: number, value: (row: number) => string][] = [
  ['Record', 1, (row) => `Person ${String(row).padStart(6, '0')}`],
  ['Role', 3, oneOf('Engineer', 'Accountant', 'Support specialist', 'Designer', 'Buyer')],
  ['Office', 5, oneOf('Lagos', 'Buenos Aires', 'Oslo', 'Hanoi', 'Toronto', 'Lyon', 'Perth')],
  ['Email', 9, (row) => `p${digits(row, 5)}@example.com`],
  ['Phone', 10, (row) => `555 ${digits(row, 4)}`],
  ['Team', 6, oneOf('Platform', 'Operations', 'Sales')],
  ['Started', 7, (row) => `20${10 + (row % 15)}-0${1 + (row % 9)}-2${row % 8}`],
  ['Salary', 4, (row) => `$${40 + (row % 59)},${digits(row, 3)}`],
  ['Grade', 12, oneOf('A', 'B', 'C', 'D')],
  ['Contract', 11, oneOf('Permanent', 'Fixed term')],
  ['Badge', 8, (row) => digits(row, 8)],
  ['Status', 2, oneOf('Active', 'On leave', 'Active')],
]

/** With the gap after it. */
const ICON_WIDTH = 22

export function createJob(setup: Setup): Job {
  const kinds = Array.from({ length: setup.columnCount }, (_, i) => KINDS[i % KINDS.length]!)
  const fields = kinds.map(([title, priority], i): Field => {
    const round = Math.floor(i / KINDS.length)
    return {
      id: `c${i}`,
      title: round ? `${title} ${round + 1}` : title,
      priority: priority + round * KINDS.length,
      need: (setup.needs[i % KINDS.length] ?? 0) + (setup.hasIcons ? ICON_WIDTH : 0),
    }
  })
  const data = Array.from({ length: setup.rowCount }, (_, row): Person => {
    return Object.fromEntries(kinds.map(([, , value], i) => [`c${i}`, value(row)]))
  })
  return { ...setup, fields, data }
}
