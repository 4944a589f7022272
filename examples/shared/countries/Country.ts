/** A gap in the data is `undefined`, which is what TanStack's `sortUndefined` looks for. */
export interface Country {
  /** ISO 3166-1 alpha-3. */
  code: string
  flag: string
  name: string
  officialName: string
  /** What else a search may call it, such as "Holland". The shortest come first. */
  otherNames: string[]
  capital?: string
  region: string
  subregion?: string
  /** In km². */
  area?: number
  languages?: string
  currencies?: string
  /** How many countries it borders. */
  neighbours: number
  callingCode?: string
  domain?: string
}
