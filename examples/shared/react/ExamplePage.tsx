import type { ReactElement, ReactNode } from 'react'
import { credits, type DataSet } from '../credits'
import '../theme.css'

interface ExamplePageProps {
  title: string
  lead: ReactNode
  /** The data set to credit. */
  data: DataSet
  children: ReactNode
}

export function ExamplePage({ title, lead, data, children }: ExamplePageProps): ReactElement {
  const { source, href, licence } = credits[data]
  return (
    <>
      <header className="site-header">
        <span className="brand">Responsive Collapse</span>
        <a href="/">All examples</a>
      </header>
      <main className="page">
        <h1>{title}</h1>
        <p className="lead">{lead}</p>
        {children}
      </main>
      <footer className="site-footer">
        Data: <a href={href}>{source}</a> ({licence})
      </footer>
    </>
  )
}
