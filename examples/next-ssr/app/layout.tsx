import type { Metadata } from 'next'
import type { CSSProperties, ReactElement, ReactNode } from 'react'
import icon from '../../public/favicon.svg'
import { credits } from '../../shared/credits'
import '../../shared/theme.css'
import { readTheme } from '../theme/readTheme'
import { ThemePicker } from '../theme/ThemePicker'
import '../theme/themes.css'

/** Where `npm start` serves the other examples. */
const DEFAULT_EXAMPLES_URL = 'http://127.0.0.1:5173/'

export const metadata: Metadata = {
  title: 'Server-rendered table · Responsive Collapse',
  icons: icon.src,
}

export default async function Layout({ children }: { children: ReactNode }): Promise<ReactElement> {
  // The theme is in the HTML itself, so there is no moment at which another could be painted.
  const theme = await readTheme()
  const { source, href, licence } = credits.cities
  return (
    <html lang="en" data-theme={theme.name} style={{ '--brand': theme.brand } as CSSProperties}>
      <head>
        {/* A slow device would otherwise paint a table that is only half parsed. */}
        <link rel="expect" href="#credits" blocking="render" />
      </head>
      <body>
        <header className="site-header">
          <strong>Responsive Collapse</strong>
          <a href={process.env.EXAMPLES_URL || DEFAULT_EXAMPLES_URL}>All examples</a>
          <ThemePicker theme={theme} />
        </header>
        <main className="page">{children}</main>
        <footer id="credits" className="site-footer">
          Data: <a href={href}>{source}</a> ({licence}) and{' '}
          <a href={credits.countries.href}>{credits.countries.source}</a> (
          {credits.countries.licence})
        </footer>
      </body>
    </html>
  )
}
