import { useContainerWidth, useResponsiveCollapse } from '@responsive-collapse/react'
import type { Mount } from '../types'
import { mountWith } from './mountWith'

export const mount: Mount = (stage, job) => {
  const useFit = job.isWidthOnly ? useContainerWidth : useResponsiveCollapse
  return mountWith(stage, job, job.plugin === 'without' ? () => ({}) : useFit)
}
