import { cookies } from 'next/headers'
import type { ReactElement } from 'react'
import { BrandInput } from './BrandInput'
import { parseTheme, THEMES, type Theme } from './theme'

const YEAR_IN_SECONDS = 365 * 24 * 60 * 60

/** A server can read cookies before it renders, and not local storage. */
async function saveTheme(form: FormData): Promise<void> {
  'use server'
  const { name, brand } = parseTheme(form.get('theme'), form.get('brand'))
  const options = { maxAge: YEAR_IN_SECONDS, httpOnly: true, sameSite: 'lax' } as const
  const jar = await cookies()
  jar.set('theme', name, options)
  jar.set('brand', brand, options)
}

export function ThemePicker({ theme }: { theme: Theme }): ReactElement {
  return (
    <form action={saveTheme} className="theme-picker" aria-label="Theme">
      {Object.entries(THEMES).map(([name, label]) => (
        <button
          key={name}
          className="button"
          name="theme"
          value={name}
          aria-pressed={name === theme.name}
        >
          {label}
        </button>
      ))}
      <BrandInput colour={theme.brand} />
    </form>
  )
}
