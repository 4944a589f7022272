import { detailsToggleColumn } from '@responsive-collapse/react'
import { useReactTable, type Table } from '@tanstack/react-table'
import { createRef, useImperativeHandle, useState, type ReactElement, type Ref } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { getTableOptions } from '../getTableOptions'
import type { Job, Mounted, Person } from '../types'
import { Grid } from './Grid'
import { IconCell } from './IconCell'

/** Whatever makes a table responsive. It may give a ref for the element around the table. */
export type UseFit = (table: Table<Person>) => { containerRef?: Ref<HTMLDivElement> }

export function mountWith(stage: HTMLElement, job: Job, useFit: UseFit): Mounted {
  const options = getTableOptions(job, detailsToggleColumn, job.hasIcons ? IconCell : undefined)
  const handle = createRef<Required<Omit<Mounted, 'selectors'>>>()

  function App(): ReactElement {
    const [data, setData] = useState(options.data)
    const table = useReactTable({ ...options, data })
    const { containerRef } = useFit(table)
    useImperativeHandle(handle, () => ({
      nextPage: table.nextPage,
      setValue: (id, value) => setData(([first, ...rest]) => [{ ...first, [id]: value }, ...rest]),
    }))
    return (
      <div ref={containerRef}>
        <Grid table={table} job={job} />
      </div>
    )
  }

  flushSync(() => createRoot(stage).render(<App />))
  // Rendered at once, as it is after a click.
  return {
    nextPage: () => flushSync(() => handle.current!.nextPage()),
    setValue: (id, value) => flushSync(() => handle.current!.setValue(id, value)),
  }
}
