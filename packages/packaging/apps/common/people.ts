export interface Person {
  name: string
  role: string
  email: string
}

export const people: Person[] = [
  { name: 'Person 1', role: 'Engineer', email: 'the.first.persons.long.address@example.com' },
  { name: 'Person 2', role: 'Designer', email: 'the.second.persons.long.address@example.com' },
]
