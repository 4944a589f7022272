export interface Person {
  name: string
  role: string
  city: string
  email: string
  phone: string
  joined: string
}

/** Made-up people, whose columns all fit in 1200 px and mostly do not in 320. */
export const people: Person[] = [
  ['Mara Lindqvist', 'Cartographer', 'Gothenburg', 'mara@example.com', '555 0141', '2019-03-04'],
  [
    'Tunde Okafor',
    'Bridge engineer',
    'Port Harcourt',
    'tunde@example.com',
    '555 0178',
    '2021-11-15',
  ],
  ['Ines Carvalho', 'Archivist', 'Coimbra', 'ines@example.com', '555 0112', '2017-06-26'],
  ['Haruto Mori', 'Sound designer', 'Sapporo', 'haruto@example.com', '555 0163', '2023-01-09'],
].map((values) => {
  const [name = '', role = '', city = '', email = '', phone = '', joined = ''] = values
  return { name, role, city, email, phone, joined }
})

/** Most important first, which is the order that columns have by default. */
export const personColumns: { accessorKey: keyof Person; header: string }[] = [
  { accessorKey: 'name', header: 'Name' },
  { accessorKey: 'role', header: 'Role' },
  { accessorKey: 'city', header: 'City' },
  { accessorKey: 'email', header: 'Email' },
  { accessorKey: 'phone', header: 'Phone' },
  { accessorKey: 'joined', header: 'Joined' },
]

/** What the sweep expects of the first person's row. */
export const firstPerson = personColumns.map(({ accessorKey, header }) => ({
  label: header,
  value: people[0]![accessorKey],
}))
