/**
 * Runs every item once per round, starting one further on each time, so that a busy spell on the
 * machine falls on all alike. Gives each item's results in round order.
 */
export async function takeTurns<T, R>(
  items: T[],
  rounds: number,
  run: (item: T, round: number) => Promise<R>,
): Promise<Map<T, R[]>> {
  const results = new Map(items.map((item): [T, R[]] => [item, []]))
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < items.length; turn++) {
      const item = items[(round + turn) % items.length]!
      results.get(item)!.push(await run(item, round))
    }
  }
  return results
}
