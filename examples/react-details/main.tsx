import type { ComponentType } from 'react'
import { listWays, START_WIDTH } from '../shared/gallery/ways'
import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import '../shared/gallery/gallery.css'

const modules = import.meta.glob<Record<string, ComponentType>>('./ways/*.tsx', { eager: true })
const sources = import.meta.glob<string>('./ways/*.tsx', {
  eager: true,
  query: '?raw',
  import: 'default',
})

mount(
  <ExamplePage
    title="Details in React"
    lead="The same four rows, with each way to show the columns that do not fit. Every demo has its own width, and its source below it."
    data="countries"
  >
    {listWays().map(([name, { title, text, start = START_WIDTH }]) => {
      const path = `./ways/${name}.tsx`
      const Demo = modules[path]![name]!
      return (
        <section key={name} className="way" aria-label={title}>
          <header>
            <h2>{title}</h2>
            <p>{text}</p>
          </header>
          <div>
            <WidthControl start={start}>
              <Demo />
            </WidthControl>
            <details className="source">
              <summary>{name}.tsx</summary>
              <pre className="card">
                <code>{sources[path]}</code>
              </pre>
            </details>
          </div>
        </section>
      )
    })}
  </ExamplePage>,
)
