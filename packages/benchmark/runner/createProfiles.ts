import type { CDPSession } from 'playwright'
import { formatTable } from './format'

interface ProfileNode {
  id: number
  callFrame: { functionName: string; url: string; lineNumber: number }
  hitCount?: number
  children?: number[]
}

type Tally = Map<string, number>
type Totals = Record<'metrics' | 'files' | 'self' | 'inclusive', Tally> & { actions: number }
/** Files a profile under a title, with the browser's own metrics for the same action. */
type RecordProfile = (title: string, spent: (metric: string) => number) => void

export interface Profiles {
  /** Resolves to the function that stops the profile. */
  start: (session: CDPSession) => Promise<() => Promise<RecordProfile>>
  summarize: () => string
}

const SAMPLE_MS = 0.25
const LISTED = 20
const METRICS = {
  'Task ms': ['TaskDuration', 1000],
  'Style ms': ['RecalcStyleDuration', 1000],
  'Layout ms': ['LayoutDuration', 1000],
  Layouts: ['LayoutCount', 1],
  Restyles: ['RecalcStyleCount', 1],
} as const

const add = (tally: Tally, key: string, amount: number): unknown =>
  tally.set(key, (tally.get(key) ?? 0) + amount)

function addProfile(totals: Totals, nodes: ProfileNode[], msPerHit: number): void {
  const byId = new Map(nodes.map((node) => [node.id, node]))
  function visit({ callFrame, hitCount = 0, children = [] }: ProfileNode, stack: string[]): number {
    const { functionName, url, lineNumber } = callFrame
    if (functionName === '(idle)') return 0
    const file = url.split('/').pop()
    const name = file ? `${functionName || '(anonymous)'} ${file}:${lineNumber + 1}` : functionName
    const self = hitCount * msPerHit
    const total = children.reduce((sum, id) => sum + visit(byId.get(id)!, [...stack, name]), self)
    add(totals.self, name, self)
    add(totals.files, file || '(browser)', self)
    // A function that calls itself counts once.
    if (file?.startsWith('ours-') && !stack.includes(name)) add(totals.inclusive, name, total)
    return total
  }
  visit(nodes[0]!, [])
}

function describe(title: string, { actions, metrics, files, self, inclusive }: Totals): string {
  const perAction = (amount: number): string => (amount / actions).toFixed(2)
  const list = (heading: string, tally: Tally): string =>
    formatTable(
      [heading, 'ms'],
      [...tally]
        .filter(([, ms]) => ms)
        .sort((a, b) => b[1] - a[1])
        .slice(0, LISTED)
        .map(([name, ms]) => [name, perAction(ms)]),
    )
  return [
    `## ${title} (mean of ${actions})`,
    formatTable([...metrics.keys()], [[...metrics.values()].map(perAction)]),
    list('Self time by package', files),
    list('Self time by function', self),
    list('Our functions, with all that they call', inclusive),
  ].join('\n\n')
}

export function createProfiles(): Profiles {
  const byTitle = new Map<string, Totals>()
  return {
    async start(session) {
      await session.send('Profiler.enable')
      await session.send('Profiler.setSamplingInterval', { interval: SAMPLE_MS * 1000 })
      await session.send('Profiler.start')
      return async () => {
        const { profile } = await session.send('Profiler.stop')
        const msPerHit =
          (profile.endTime - profile.startTime) / 1000 / (profile.samples?.length || 1)
        return (title, spent) => {
          const totals: Totals = byTitle.get(title) ?? {
            actions: 0,
            metrics: new Map(),
            files: new Map(),
            self: new Map(),
            inclusive: new Map(),
          }
          byTitle.set(title, totals)
          totals.actions++
          for (const [label, [metric, scale]] of Object.entries(METRICS)) {
            add(totals.metrics, label, spent(metric) * scale)
          }
          addProfile(totals, profile.nodes, msPerHit)
        }
      }
    },

    summarize: () =>
      [
        '# CPU profiles',
        'The first table of each section is CPU time. The others are sampled by the clock, so load on the machine inflates them. A forced layout counts towards the function that forced it. Line numbers are those of the files in `page/` beside this one.',
        ...[...byTitle].map(([title, totals]) => describe(title, totals)),
      ].join('\n\n'),
  }
}
