import type { ReactElement } from 'react'
import source from './LiveTable.tsx?raw'

const PLUGIN_NAMES = /ResponsiveCollapse|containerRef|detailsToggleColumn|DetailsRow/

const lines = source.slice(source.indexOf('const columns')).trimEnd().split(/\r?\n/)

/** The live table's own source, less its imports, with the plugin's lines marked. */
export function LiveSource(): ReactElement {
  return (
    <figure className="card live-source">
      <figcaption>This table’s source. The plugin adds the marked lines.</figcaption>
      <pre tabIndex={0}>
        <code>
          {lines.map((line, index) => {
            const Line = PLUGIN_NAMES.test(line) ? 'ins' : 'span'
            return <Line key={index}>{`${line}\n`}</Line>
          })}
        </code>
      </pre>
    </figure>
  )
}
