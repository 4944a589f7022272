/** What the TanStack contenders have done since the current action began. */
export const counts = {
  tableRenders: 0,
  cellRenders: 0,
  cellMounts: 0,
  rowsWithCellsRendered: new Set<string>(),
  rowsWithCellsBuilt: new Set<string>(),
}

export function resetCounts(): void {
  counts.tableRenders = counts.cellRenders = counts.cellMounts = 0
  counts.rowsWithCellsRendered.clear()
  counts.rowsWithCellsBuilt.clear()
}
