import type { Grid } from '../grid/readGrid'
import type { PageStyles } from './createStyles'
import { sampleRows } from './sampleRows'

/** The time during which a long new table is laid out with only a few of its rows. */
export interface Sample {
  /** Does nothing to a short table. */
  start: (grid: Grid) => void
  stop: () => void
  getIsOn: () => boolean
}

export function createSample(styles: PageStyles): Sample {
  return {
    start: (grid) => styles.set('sample', ...sampleRows(grid)),
    stop: () => styles.set('sample'),
    getIsOn: () => styles.has('sample'),
  }
}
