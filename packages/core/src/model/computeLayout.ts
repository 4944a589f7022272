import { fitColumns, isFolded, isInDetails, isShortOfRoom } from '../fit/fitColumns'
import { keyOf, toId } from '../fit/keyOf'
import { hasOwnCells } from './ownCells'
import { isEnabled, readColumnKey, readOption } from './settings'
import { isToggleColumn, toFitTable } from './toFitTable'
import type { HostColumn, HostTable } from './types/host'
import type { LayoutInputs } from './types/inputs'
import type { Layout } from './types/layout'

export function computeLayout(table: HostTable, inputs: LayoutInputs): Layout {
  const { probedIds = [], unlabelledIds = [], fieldIds = [], labels, isPrinting = false } = inputs
  const visible = table.getAllLeafColumns().filter((column) => column.getIsVisible())
  const { columns, space, titleId, ...mode } = toFitTable(table, visible, inputs)
  const isOn = isEnabled(table)
  const isPending = isOn && !space.width && !!readOption(table, 'enableCollapseStyles')
  const stuck = isOn ? inputs.stuck : undefined

  const collapsedIds = stuck
    ? new Set(columns.map(toId).filter((id) => stuck.includes(id)))
    : fitColumns(isOn && !isPending ? columns : [], space)
  const isShort = isShortOfRoom(columns, collapsedIds)
  const isStacked = isOn && !stuck && (mode.isStacked || (isShort && !!space.isAllOrNothing))
  const isAlwaysOpen = isStacked || mode.isAlwaysOpen

  const collapsed = visible.filter(({ id }) => collapsedIds.has(id))
  const probed = collapsed.filter(
    ({ id }) => !stuck && [...probedIds, ...unlabelledIds].includes(id),
  )
  const mayHoldFields = (column: HostColumn): boolean | undefined =>
    readColumnKey(table, column, 'keepMounted') ??
    (fieldIds.includes(column.id) ||
      (inputs.isInForm && readColumnKey(table, column, 'collapse') !== 'always'))
  // A `<td>` with a slot ignores our empty stand-in, and a second copy of a radio button would uncheck
  // the first. So such cells really move to the grid while their column is measured.
  const movedIds = hasOwnCells(table) ? probed.filter(mayHoldFields).map(toId) : []
  const outside = columns.filter(({ id }) => !movedIds.includes(id))
  const folded = new Map(
    outside.filter((it) => isFolded(it, collapsedIds)).map((it) => [it.id, it.foldsInto!]),
  )
  const unfolded = collapsed.filter(({ id }) => !folded.has(id) && !movedIds.includes(id))
  const detailsIds = columns.filter((it) => isInDetails(it, collapsedIds)).map(toId)
  const details = collapsed.filter(({ id }) => detailsIds.includes(id) && !movedIds.includes(id))
  const kept = unfolded.filter(mayHoldFields)
  const elsewhere = probed.filter(
    (column) =>
      kept.includes(column) ||
      folded.has(column.id) ||
      ![...probedIds, ...movedIds].includes(column.id),
  )

  const hasToggle = !isAlwaysOpen && (isPending || detailsIds.length > 0)
  const hasSpareToggle = hasToggle && !!inputs.isToggleMissing
  const absent = visible.filter((column) =>
    isToggleColumn(column)
      ? (stuck?.includes(column.id) ?? !hasToggle)
      : collapsedIds.has(column.id) && !probed.includes(column),
  )
  const pins = visible.map(
    (column) => column.getIsPinned?.() && [column.getIsPinned(), column.getPinnedIndex?.()],
  )

  return {
    key: JSON.stringify([
      [visible, collapsed, details, kept, absent, elsewhere].map(keyOf),
      collapsed.map(({ id, parent }) => [
        folded.get(id),
        labels?.get(id),
        parent && labels?.get(parent.id),
      ]),
      [hasToggle, hasSpareToggle, isStacked, isPending, isPrinting, pins, titleId],
      [inputs.neededIds, [...(inputs.leftOut ?? [])].join()],
    ]),
    visible,
    collapsed,
    // Paper has no toggles, so nothing is closed or dropped there.
    details: isPrinting ? unfolded : details,
    folded,
    isShortOfRoom: isShort,
    kept,
    probed,
    elsewhere,
    absent: new Set(absent.map(toId)),
    rendered: new Set(visible.filter((column) => !absent.includes(column))),
    immovable: visible.filter(({ id }) => stuck || inputs.holds?.has(id)),
    isSomePinned: pins.some(Boolean),
    titleId,
    hasToggle,
    hasSpareToggle,
    isAlwaysOpen: isAlwaysOpen || isPrinting,
    isStacked,
    isPrinting,
    isPending,
  }
}
