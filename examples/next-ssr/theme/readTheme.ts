import { cookies } from 'next/headers'
import { parseTheme, type Theme } from './theme'

export async function readTheme(): Promise<Theme> {
  const jar = await cookies()
  return parseTheme(jar.get('theme')?.value, jar.get('brand')?.value)
}
