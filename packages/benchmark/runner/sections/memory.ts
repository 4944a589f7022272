import { getBare, isOurs } from '../contenders'
import { HALF_WIDTH, WIDEST } from '../createLab'
import { formatCount, formatRatio } from '../format'
import { atMost, choose, withBare, type Section } from '../section'
import { takeTurns } from '../takeTurns'

const SIZE = { pageSize: 100, rowCount: 100_000 }

export const memory: Section = async (run) => {
  const contenders = withBare(choose(run, (it) => isOurs(it) && it.id === it.library))
  // The heap after a collection hardly varies, so one round is enough.
  const results = await takeTurns(contenders, 1, async (contender) => {
    const tab = await run.openTab(contender, SIZE)
    const before = await tab.readHeap()
    const samples = [
      await tab.measure({ type: 'mount', width: WIDEST }),
      await tab.measure({ type: 'resize', width: HALF_WIDTH }),
    ]
    const bytes = ((await tab.readHeap()) - before) / SIZE.rowCount
    if (isOurs(contender)) samples.push(await tab.measure({ type: 'toggleRow' }))
    await tab.close()
    const built = samples.reduce((sum, sample) => sum + sample.rowsWithCellsBuilt, 0)
    return { bytes, unrendered: built - SIZE.pageSize }
  })

  const body = contenders.map((contender) => {
    const { bytes, unrendered } = results.get(contender)![0]!
    const ratio = bytes / results.get(getBare(contender))![0]!.bytes
    if (isOurs(contender)) {
      const subject = contender.label
      run.judge({ target: 'Heap per row: at most 1.05× plain v8', subject, ...atMost(1.05, ratio) })
      run.judge({
        target: 'No cells built for rows that are not rendered',
        subject,
        measured: formatCount(unrendered),
        isMet: !unrendered,
      })
    }
    return [contender.label, Math.round(bytes), formatRatio(ratio), unrendered]
  })
  run.report(
    `Memory, ${formatCount(SIZE.rowCount)} rows, ${SIZE.pageSize} rendered`,
    ['Contender', 'Bytes per row', '× without the plugin', 'Unrendered rows with cells'],
    body,
  )
}
