import { useResponsiveCollapse } from '@responsive-collapse/react'
import type { Mount } from '../types'
import { mountWith } from './mountWith'

export const mount: Mount = (stage, job) =>
  mountWith(stage, job, job.plugin === 'without' ? () => ({}) : useResponsiveCollapse)
