import type { ComponentType } from 'react'
import { listWays, START_WIDTH } from '../shared/gallery/ways'
import { getSourceUrl } from '../shared/getSourceUrl'
import { ExamplePage } from '../shared/react/ExamplePage'
import { mount } from '../shared/react/mount'
import { WidthControl } from '../shared/react/WidthControl'
import '../shared/gallery/gallery.css'

const modules = import.meta.glob<Record<string, ComponentType>>('./ways/*.tsx', { eager: true })

mount(
  <ExamplePage
    title="Details in React"
    lead="The same four rows, with each way to show the columns that do not fit. Every demo has its own width."
    data="countries"
  >
    <div className="gallery">
      <nav id="demos" aria-label="Demos">
        {listWays().map(([name, { title }]) => (
          <a key={name} href={`#${name}`}>
            {title}
          </a>
        ))}
      </nav>
      <div>
        {listWays().map(([name, { title, text, start = START_WIDTH }]) => {
          const Demo = modules[`./ways/${name}.tsx`]![name]!
          return (
            <section key={name} id={name} className="way" aria-label={title}>
              <h2>{title}</h2>
              <p>{text}</p>
              <WidthControl start={start}>
                <Demo />
              </WidthControl>
              <footer>
                <a href={getSourceUrl(`ways/${name}.tsx`)}>{name}.tsx</a>
                <a href="#demos">All demos</a>
              </footer>
            </section>
          )
        })}
      </div>
    </div>
  </ExamplePage>,
)
