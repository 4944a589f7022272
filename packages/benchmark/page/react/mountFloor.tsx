import { detailsToggleColumn } from '@responsive-collapse/react'
import { useReactTable } from '@tanstack/react-table'
import type { ReactElement } from 'react'
import { renderToStaticMarkup } from 'react-dom/server'
import { getBreakpoints } from '../getBreakpoints'
import { getTableOptions } from '../getTableOptions'
import { getStageWidth } from '../stageWidth'
import type { Job, Mount } from '../types'
import { Grid } from './Grid'

/** Every column and the toggle, which a column that is only ever in details brings in. */
function FullTable({ job }: { job: Job }): ReactElement {
  const options = getTableOptions(job, detailsToggleColumn)
  options.columns.push({ id: 'inDetails', accessorFn: () => '', collapse: 'always' })
  return <Grid table={useReactTable(options)} job={job} />
}

/** What the browser alone must do: our markup, with no framework, and one rule that hides columns. */
export const mount: Mount = (stage, job) => {
  stage.innerHTML = renderToStaticMarkup(<FullTable job={job} />)
  // With a class on each cell, a new rule restyles only the columns that it names.
  for (const cell of stage.querySelectorAll<HTMLTableCellElement>('th, td')) {
    cell.className = job.fields[cell.cellIndex - 1]?.id ?? 'toggle'
  }
  const style = document.head.appendChild(document.createElement('style'))
  const breakpoints = [...getBreakpoints(job.fields)]

  function update(): void {
    const width = getStageWidth(stage)
    const hidden = breakpoints.filter(([, least]) => width < least).map(([id]) => `.${id}`)
    const rule = `${hidden.join() || '.toggle'} { display: none }`
    if (rule !== style.textContent) style.textContent = rule
  }
  update()
  window.addEventListener('resize', update)

  return {
    nextPage() {
      throw new Error('The floor is static markup, and has no pages.')
    },
  }
}
