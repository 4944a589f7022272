import { getContender } from '../contenders'
import { WIDEST, type Sample, type Size, type Tab } from '../createLab'
import { withMounted, type Section } from '../section'

const WIDTHS = Array.from({ length: 270 }, (_, i) => WIDEST - 4 * (i + 1))
const PAGE_SIZE = 25
const ours = getContender('react')
const peer = getContender('datatables')

async function sweep(tab: Tab): Promise<Sample[]> {
  const samples: Sample[] = []
  for (const width of WIDTHS) samples.push(await tab.measure({ type: 'resize', width }))
  return samples
}

/** How the two choose between wrapping text and collapsing a column. Nothing here is timed. */
export const wrapping: Section = async (run) => {
  if (![ours, peer].every(({ id }) => run.contenders.includes(id))) return
  const body: (string | number)[][] = []
  for (const wrappingSet of ['countries', 'prose'] as const) {
    const size: Size = { pageSize: PAGE_SIZE, wrappingSet }
    const [theirs, ...results] = await withMounted(
      run,
      [
        [peer, size],
        [ours, size],
        [ours, { ...size, wrapLines: 2 }],
      ],
      WIDEST,
      (tabs) => Promise.all(tabs.map(sweep)),
    )
    results.forEach((samples, i) => {
      const count = (test: (our: Sample, their: Sample) => boolean): number =>
        samples.filter((sample, step) => test(sample, theirs![step]!)).length
      const tooEarly = count(
        (our, their) => their.mostLines <= 2 && our.shownColumns.length < their.shownColumns.length,
      )
      const tall = count((_, their) => their.mostLines >= 4)
      const shorter = count((our, their) => their.mostLines >= 4 && our.mostLines < their.mostLines)
      const taller = count((our, their) => our.mostLines > Math.max(2, their.mostLines))
      body.push([wrappingSet, i ? 2 : 'not set', tooEarly, tall, shorter, taller])
      if (i === 0) return
      const judge = (target: string, widths: number): void =>
        run.judge({
          target: `wrapLines 2: ${target}`,
          subject: wrappingSet,
          measured: `${widths}`,
          isMet: !widths,
        })
      judge('no width with fewer columns than DataTables shows in two lines', tooEarly)
      judge('no width with taller rows than DataTables', taller)
    })
  }
  run.report(
    `Wrapping text against DataTables Responsive, of ${WIDTHS.length} widths`,
    [
      'Data',
      'wrapLines',
      'It shows more, in two lines',
      'Its rows take 4 lines or more',
      'Of those, ours are shorter',
      'Ours are taller, and over two lines',
    ],
    body,
  )
}
