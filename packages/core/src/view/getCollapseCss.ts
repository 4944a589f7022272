import { toId } from '../fit/keyOf'
import { computeLayout } from '../model/computeLayout'
import type { Layout } from '../model/types/layout'
import type { Model } from '../model/types/model'
import { getRenderedColumns } from '../model/getRenderedColumns'
import { readColumnKey, readOption } from '../model/settings'
import { warnOnce } from '../model/warnOnce'

/** Wider than any screen. Beyond it the layout is taken to stay the same. */
const MAX_WIDTH = 16384

function warnOfLimits({ table, getLayout }: Model): void {
  if (!readOption(table, 'enableCollapseStyles')) {
    warnOnce(table, 'CollapseStyles needs the table option enableCollapseStyles: true.')
    return
  }
  for (const column of getLayout().visible) {
    if (column.parent) {
      warnOnce(table, `CollapseStyles cannot change the span of group "${column.parent.id}".`)
    }
    const hasWidth = readColumnKey(table, column, 'responsiveWidth') !== undefined
    if (!hasWidth && !column.columnDef.isDetailsToggle) {
      warnOnce(table, `CollapseStyles needs a responsiveWidth on column "${column.id}".`)
    }
  }
}

/** The first whole width of each stretch over which `keyAt` stays the same, found by halving. */
function findChanges(keyAt: (width: number) => string, low: number, high: number): number[] {
  if (keyAt(low) === keyAt(high)) return []
  if (high - low === 1) return [high]
  const middle = Math.floor((low + high) / 2)
  return [...findChanges(keyAt, low, middle), ...findChanges(keyAt, middle, high)]
}

/**
 * Container queries that hide, at each width, the columns that will collapse there. `name` goes on
 * their `<style>`. Returns nothing once the width is known. Columns are selected by position, so no
 * text of the user's reaches the CSS.
 */
export function getCollapseCss(model: Model): { name: string; css: string } | undefined {
  const { table } = model
  if (process.env.NODE_ENV !== 'production') warnOfLimits(model)
  if (!model.getLayout().isPending) return

  const name = `rc${model.getIdPrefix().replace(/\W/g, (char) => `_${char.charCodeAt(0)}`)}`
  const sheet = `[data-collapse-styles=${name}]`
  const grid = `:is(${sheet}~table,${sheet}~:not(table)>table)`
  const columns = getRenderedColumns(table)

  const hide = (ids: Set<string>, hasToggle: boolean): string => {
    // A row with a `colspan` has fewer cells, so none of them matches both counts.
    const positions = columns.flatMap(({ id }, i) =>
      ids.has(id) ? `:nth-child(${i + 1}):nth-last-child(${columns.length - i})` : [],
    )
    const selectors = [
      ...(positions.length ? [`:is(${grid}>colgroup,${grid}>*>tr)>:is(${positions.join()})`] : []),
      ...(hasToggle ? [] : [`${grid} [data-details-toggle]`, `${grid} [data-details-toggle-all]`]),
    ]
    return selectors.length ? `${selectors.join()}{display:none!important}` : ''
  }

  const showHeaderRow = (ids: Set<string>): string => {
    const marks = columns.flatMap(({ id }, i) =>
      ids.has(id) ? `[data-details-pending~="${i}"]` : [],
    )
    return marks.length ? `${grid} :is(${marks.join()}){display:table-row!important}` : ''
  }

  const layoutAt = (width: number): Layout => computeLayout(table, { width })
  const starts = [1, ...findChanges((width) => layoutAt(width).key, 1, MAX_WIDTH)]
  const queries = starts.map((start, i) => {
    const { absent, hasToggle } = layoutAt(start)
    const end = starts[i + 1]
    const range = end ? `${i ? start : 0}px<=width<${end}px` : `width>=${start}px`
    return `@container ${name} (${range}){${hide(absent, hasToggle)}${showHeaderRow(absent)}}`
  })
  const toggleIds = columns.filter((column) => column.columnDef.isDetailsToggle).map(toId)

  const css =
    `:has(>${sheet}){container:${name}/inline-size;overflow-x:auto}` +
    // Without scripts no toggle works, so all columns stay and the table scrolls.
    `@media not (scripting:enabled){${hide(new Set(toggleIds), false)}}` +
    (columns.some((column) => column.parent)
      ? ''
      : `@media (scripting:enabled){${queries.join('')}}`)
  return { name, css }
}
