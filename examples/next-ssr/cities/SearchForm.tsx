'use client'

import Form from 'next/form'
import { useEffect, useRef, type ReactElement } from 'react'
import { MAX_SEARCH_LENGTH } from '../../server/cities/city'

const SORTS = new Map([
  ['population.desc', 'Largest first'],
  ['population.asc', 'Smallest first'],
  ['name.asc', 'City, A to Z'],
  ['country.asc', 'Country, A to Z'],
  ['latitude.desc', 'North to south'],
])

/** An ordinary GET form: it works without scripts, and whichever columns have collapsed. */
export function SearchForm({ q, sort }: { q: string; sort: string }): ReactElement {
  const form = useRef<HTMLFormElement>(null)
  // Back and Forward change the defaults. Resetting shows them, and unlike a new key keeps focus.
  // As a clean-up it does not run on hydration, which would wipe what was typed before.
  useEffect(() => {
    const element = form.current
    return () => element?.reset()
  }, [q, sort])

  return (
    <Form ref={form} action="/" prefetch={false} scroll={false} className="toolbar" role="search">
      <input
        className="input"
        type="search"
        name="q"
        aria-label="Search cities"
        placeholder="Search by name"
        maxLength={MAX_SEARCH_LENGTH}
        defaultValue={q}
      />
      <label className="field">
        Sort by
        {/* React sets a select's default only when it mounts. */}
        <select key={sort} className="input" name="sort" defaultValue={sort}>
          {[...SORTS].map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
          {!SORTS.has(sort) && <option>{sort}</option>}
        </select>
      </label>
      <button className="button">Apply</button>
    </Form>
  )
}
