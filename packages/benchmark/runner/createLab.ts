import type { Browser, CDPSession, Page } from 'playwright'
import type { Action, Observation, Setup } from '../page/types'
import { getContender, type Contender } from './contenders'
import type { Profiles } from './createProfiles'

export interface Size extends Pick<
  Setup,
  | 'hasIcons'
  | 'hasButtons'
  | 'isForm'
  | 'hiddenIds'
  | 'wrappingSet'
  | 'wrapLines'
  | 'isWidthOnly'
  | 'initialContainerWidth'
> {
  pageSize: number
  /** @default two pages */
  rowCount?: number
  /** @default 12 */
  columnCount?: number
  /** @default WIDEST */
  windowWidth?: number
}

export interface Sample extends Observation {
  /** Main-thread CPU time. */
  ms: number
  isChanged: boolean
}

/** One contender in a page, and a process, of its own. */
export interface Tab {
  contender: Contender
  page: Page
  measure: (action: Action) => Promise<Sample>
  /** Bytes in use after a full collection. */
  readHeap: () => Promise<number>
  close: () => Promise<void>
}

export type OpenTab = (contender: Contender, size: Size) => Promise<Tab>

export const WIDEST = 1400
/** About half of the columns fit in this. */
export const HALF_WIDTH = 700

async function readMetrics(session: CDPSession): Promise<Map<string, number>> {
  const { metrics } = await session.send('Performance.getMetrics')
  return new Map(metrics.map(({ name, value }) => [name, value]))
}

export async function createLab(
  browser: Browser,
  url: string,
  profiles?: Profiles,
): Promise<OpenTab> {
  // One for all, since each context opens a window, which takes longer than most measurements.
  const context = await browser.newContext({ viewport: { width: WIDEST, height: 800 } })

  async function open(contender: Contender, size: Size, needs: number[]): Promise<Tab> {
    const setup: Setup = {
      columnCount: 12,
      rowCount: size.pageSize * 2,
      ...contender,
      ...size,
      needs,
    }
    const page = await context.newPage()
    const errors: Error[] = []
    page.on('pageerror', (error) => errors.push(error))
    if (size.windowWidth) await page.setViewportSize({ width: size.windowWidth, height: 800 })
    await page.goto(url)
    await page.evaluate((setup) => window.bench.prepare(setup), setup)
    const session = await page.context().newCDPSession(page)
    // CPU time, so that other work on the machine counts for little.
    await session.send('Performance.enable', { timeDomain: 'threadTicks' })
    let shown = ''

    async function measure(action: Action): Promise<Sample> {
      const stopProfile = await profiles?.start(session)
      const before = await readMetrics(session)
      await page.evaluate((action) => window.bench.perform(action), action)
      const after = await readMetrics(session)
      const spent = (name: string): number => after.get(name)! - before.get(name)!
      const record = await stopProfile?.()
      if (errors[0]) throw new Error(`${contender.label} threw.`, { cause: errors[0] })

      const observation = await page.evaluate(() => window.bench.observe())
      if (!contender.isVirtual && observation.rowsInDom < setup.pageSize) {
        throw new Error(
          `${contender.label} rendered ${observation.rowsInDom} of ${setup.pageSize} rows.`,
        )
      }
      const isChanged = shown !== observation.shownColumns.join()
      shown = observation.shownColumns.join()
      const detail =
        action.type === 'resize'
          ? isChanged
            ? ', changing'
            : ', unchanged'
          : action.type === 'live'
            ? ` in ${action.columnId}${action.widths ? ', sliding' : ''}`
            : ` with ${observation.shownColumns.length} columns shown`
      const shape = `${setup.isForm ? 'a form, ' : ''}${setup.pageSize} of ${setup.rowCount} rows, ${setup.columnCount} columns`
      const hook = `${setup.isWidthOnly ? ', small hook' : ''}${setup.initialContainerWidth ? ', initial width' : ''}`
      if (needs.length) record?.(`${contender.id}${hook}, ${shape}: ${action.type}${detail}`, spent)
      return { ...observation, isChanged, ms: spent('TaskDuration') * 1000 }
    }

    async function readHeap(): Promise<number> {
      await session.send('HeapProfiler.collectGarbage')
      return (await session.send('Runtime.getHeapUsage')).usedSize
    }

    return { contender, page, measure, readHeap, close: () => page.close() }
  }

  // Fonts differ between machines, so declared widths and breakpoints come from a plain table.
  const plain = await open(getContender('react-without'), { pageSize: 100 }, [])
  await plain.measure({ type: 'mount', width: WIDEST })
  const needs = await plain.page.evaluate(() => window.bench.readNeeds())
  await plain.close()
  return (contender, size) => open(contender, size, needs)
}
