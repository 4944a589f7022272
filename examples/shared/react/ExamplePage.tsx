import type { ReactElement, ReactNode } from 'react'
import { credits, type DataSet } from '../credits'
import { getSourceUrl } from '../getSourceUrl'
import '../theme.css'

interface ExamplePageProps {
  title: string
  lead: ReactNode
  /** The data set to credit, if the page uses one. */
  data?: DataSet
  children: ReactNode
}

export function ExamplePage({ title, lead, data, children }: ExamplePageProps): ReactElement {
  const credit = data && credits[data]
  return (
    <>
      <header className="site-header">
        <a className="brand" href="/">
          Responsive Collapse
        </a>
        <nav aria-label="Site">
          <a href="/#examples">Examples</a>
          <a href="/manual/">Manual</a>
        </nav>
      </header>
      <main className="page">
        <h1>{title}</h1>
        <p className="lead">
          {lead} <a href={getSourceUrl()}>View the source</a>
        </p>
        {children}
      </main>
      <footer className="site-footer">
        {credit && (
          <>
            Data: <a href={credit.href}>{credit.source}</a> ({credit.licence})
          </>
        )}
      </footer>
    </>
  )
}
