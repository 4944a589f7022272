import { detailsToggleColumn } from '@responsive-collapse/react'
import { useReactTable, type Table } from '@tanstack/react-table'
import { createRef, useImperativeHandle, type ReactElement, type Ref } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { getTableOptions } from '../getTableOptions'
import type { Job, Mounted, Person } from '../types'
import { Grid } from './Grid'

/** Whatever makes a table responsive. It may give a ref for the element around the table. */
export type UseFit = (table: Table<Person>) => { containerRef?: Ref<HTMLDivElement> }

export function mountWith(stage: HTMLElement, job: Job, useFit: UseFit): Mounted {
  const options = getTableOptions(job, detailsToggleColumn)
  const handle = createRef<Table<Person>>()

  function App(): ReactElement {
    const table = useReactTable(options)
    const { containerRef } = useFit(table)
    useImperativeHandle(handle, () => table, [table])
    return (
      <div ref={containerRef}>
        <Grid table={table} job={job} />
      </div>
    )
  }

  flushSync(() => createRoot(stage).render(<App />))
  // Rendered at once, as it is after a click.
  return { nextPage: () => flushSync(() => handle.current!.nextPage()) }
}
