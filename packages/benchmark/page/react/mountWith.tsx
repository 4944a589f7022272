import { detailsToggleColumn } from '@responsive-collapse/react'
import { useReactTable, type Table } from '@tanstack/react-table'
import {
  createRef,
  Fragment,
  useImperativeHandle,
  useState,
  type ReactElement,
  type Ref,
} from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import { getTableOptions } from '../getTableOptions'
import type { Job, Mounted, Person } from '../types'
import { ButtonCell } from './ButtonCell'
import { FieldCell } from './FieldCell'
import { Grid } from './Grid'
import { IconCell } from './IconCell'

/** Whatever makes a table responsive. It may give a ref for the element around the table. */
export type UseFit = (table: Table<Person>) => { containerRef?: Ref<HTMLDivElement> }

export function mountWith(stage: HTMLElement, job: Job, useFit: UseFit): Mounted {
  const options = getTableOptions(job, detailsToggleColumn, job.hasIcons ? IconCell : undefined)
  if (job.hasButtons) options.columns.unshift({ id: 'button', cell: ButtonCell })
  if (job.isForm) {
    for (const column of options.columns.slice(-job.fields.length + 1)) column.cell = FieldCell
  }
  const Container = job.isForm ? 'form' : Fragment
  const handle = createRef<Required<Omit<Mounted, 'selectors'>>>()

  function App(): ReactElement {
    const [data, setData] = useState(options.data)
    const setValue = (id: string, value: string): void =>
      setData(([first, ...rest]) => [{ ...first, [id]: value }, ...rest])
    const table = useReactTable({ ...options, data, meta: { setValue } })
    const { containerRef } = useFit(table)
    useImperativeHandle(handle, () => ({
      nextPage: table.nextPage,
      setValue,
    }))
    return (
      <Container>
        <div ref={containerRef}>
          <Grid table={table} job={job} />
        </div>
      </Container>
    )
  }

  flushSync(() => createRoot(stage).render(<App />))
  // Rendered at once, as it is after a click.
  return {
    nextPage: () => flushSync(() => handle.current!.nextPage()),
    setValue: (id, value) => flushSync(() => handle.current!.setValue(id, value)),
  }
}
