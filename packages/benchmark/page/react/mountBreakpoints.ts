import { useLayoutEffect } from 'react'
import { getBreakpoints } from '../getBreakpoints'
import { getStageWidth } from '../stageWidth'
import type { Mount } from '../types'
import { mountWith } from './mountWith'

/** What people write by hand. It hides columns, and offers no toggle and no details. */
export const mount: Mount = (stage, job) => {
  const breakpoints = getBreakpoints(job.fields)
  return mountWith(stage, job, function useBreakpoints(table) {
    useLayoutEffect(() => {
      function update(): void {
        const width = getStageWidth(stage)
        for (const column of table.getAllLeafColumns()) {
          const fits = width >= breakpoints.get(column.id)!
          if (fits !== column.getIsVisible()) column.toggleVisibility(fits)
        }
      }
      update()
      window.addEventListener('resize', update)
      return () => window.removeEventListener('resize', update)
    }, [table])
    return {}
  })
}
