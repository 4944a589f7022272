export const THEMES = { system: 'System', light: 'Light', dark: 'Dark', brand: 'Brand' }

export interface Theme {
  name: keyof typeof THEMES
  /** The brand theme's colour, as `#rrggbb`. */
  brand: string
}

/** Both values come from the visitor and end up in HTML and CSS, so only known forms pass. */
export function parseTheme(name: unknown, brand: unknown): Theme {
  return {
    name:
      typeof name === 'string' && Object.hasOwn(THEMES, name) ? (name as Theme['name']) : 'system',
    brand: typeof brand === 'string' && /^#[\da-f]{6}$/i.test(brand) ? brand : '#0d9488',
  }
}
