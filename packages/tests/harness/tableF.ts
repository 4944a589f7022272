/** Five columns whose declared widths put the steps at 800, 620, 500 and 300 px, with the toggle's 40. */
export const WIDTHS = { name: 160, status: 100, email: 200, city: 120, notes: 220 }
export const IDS = Object.keys(WIDTHS)

const capitalize = (text) => text[0].toUpperCase() + text.slice(1)

/** The data columns, with `changes` by id. With `measured`, no widths are declared. */
export const dataColumns = (changes = {}, { measured = false } = {}) =>
  IDS.map((id, i) => ({
    accessorKey: id,
    header: capitalize(id),
    responsivePriority: i + 1,
    ...(!measured && { responsiveWidth: WIDTHS[id] }),
    ...changes[id],
  }))

/** The same, with email and city under one group. */
export function groupedColumns(group = {}, options = {}) {
  const [name, status, email, city, notes] = dataColumns({}, options)
  return [
    name,
    status,
    { id: 'contact', header: 'Contact', columns: [email, city], ...group },
    notes,
  ]
}

const NAMES = ['Alpha', 'Bravo', 'Charlie', 'Delta', 'Echo', 'Foxtrot', 'Golf', 'Hotel']
const CITIES = ['Oslo', 'Buenos Aires', 'Lima']

export const makeData = (count = 3, from = 0) =>
  Array.from({ length: count }, (_, offset) => {
    const i = from + offset
    const name = NAMES[i % NAMES.length] + (i < NAMES.length ? '' : i)
    return {
      id: `r${i}`,
      name,
      status: i % 2 ? 'Paused' : 'Active',
      email: `${name.toLowerCase()}@example.com`,
      city: CITIES[i % CITIES.length],
      notes: `Note ${i}`,
    }
  })

export const ids = (columns) => columns.map((column) => column.id)
export const collapsedIds = (table) => ids(table.getCollapsedLeafColumns())
