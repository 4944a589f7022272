import { people, type Person } from './people'

export interface Member extends Person {
  subRows?: Member[]
}

const [first, second, ...rest] = people as [Person, Person, ...Person[]]

/** The same people, as the data that a page asks for. */
export const staff = {
  flat: people as Member[],
  tree: [{ ...first, subRows: [second] }, ...rest] as Member[],
  long: Array.from({ length: 500 }, (_, i): Member => {
    const person = people[i % people.length]!
    return i < people.length ? person : { ...person, name: `Person ${i}` }
  }),
}

/** What a test asks of a page, in its address. */
export interface Scenario {
  data?: keyof typeof staff
  /** The page's own additions. */
  extras?: string[]
  /** Passed to the table as they are. */
  options?: object
}

export const toAddress = (scenario: Scenario): string =>
  `./?${new URLSearchParams({ scenario: JSON.stringify(scenario) })}`

export const readScenario = (search: string): Required<Scenario> => ({
  data: 'flat',
  extras: [],
  options: {},
  ...JSON.parse(new URLSearchParams(search).get('scenario') ?? '{}'),
})
