import { DetailsRow, ResponsiveCollapse, useResponsiveCollapse } from 'responsive-collapse/react'
import { flexRender, getCoreRowModel, useReactTable } from '@tanstack/react-table'
import { Fragment, useRef, useState, type ReactElement } from 'react'
import { BodyCell } from '../shared/react/BodyCell'
import { columns } from './columns'
import { GoToRow } from './GoToRow'
import { LoadError } from './LoadError'
import { useCityRows } from './useCityRows'
import { ROW_COUNT, useRowVirtualizer } from './useRowVirtualizer'
import { useShowOpenedRow } from './useShowOpenedRow'

/** Stands for rows that are not rendered. The rest stay in the flow, so they cannot overlap. */
function Spacer({ height, span }: { height: number; span: number }): ReactElement | null {
  if (height < 1) return null
  return (
    <tbody aria-hidden="true">
      <tr>
        <td colSpan={span} style={{ height, padding: 0, border: 0 }} />
      </tr>
    </tbody>
  )
}

export function VirtualTable(): ReactElement {
  const scroller = useRef<HTMLDivElement>(null)
  const [focusedIndex, setFocusedIndex] = useState<number>()
  const virtualizer = useRowVirtualizer(() => scroller.current, focusedIndex)
  const items = virtualizer.getVirtualItems()
  const { cities, error } = useCityRows(items.map(({ index }) => index))

  const table = useReactTable({
    _features: [ResponsiveCollapse],
    data: cities,
    columns,
    // A row keeps its id as pages come and go, so it is still open when scrolled back to.
    getRowId: (city) => String(city.rank - 1),
    getCoreRowModel: getCoreRowModel(),
  })
  const { containerRef } = useResponsiveCollapse(table)

  const { rowsById } = table.getRowModel()
  const span = table.getVisibleLeafColumns().length
  // To a screen reader, the header and each open details row are rows too.
  const openIndexes = Object.entries(table.getState().detailsExpanded).flatMap(([id, isOpen]) =>
    isOpen ? Number(id) : [],
  )
  const countRowsBefore = (index: number): number =>
    1 + index + openIndexes.filter((open) => open < index).length
  useShowOpenedRow(scroller, openIndexes)

  return (
    <>
      <div className="toolbar">
        <GoToRow
          rowCount={ROW_COUNT}
          onGo={(index) => virtualizer.scrollToIndex(index, { align: 'start' })}
        />
        {error && <LoadError message={error} onRetry={() => scroller.current?.focus()} />}
      </div>
      <div ref={scroller} className="scroller" role="region" aria-label="Cities" tabIndex={0}>
        <div ref={containerRef}>
          <table className="table" aria-label="Cities" aria-rowcount={countRowsBefore(ROW_COUNT)}>
            <thead>
              {table.getHeaderGroups().map((group) => (
                <tr key={group.id} aria-rowindex={1}>
                  {group.headers.map(({ id, column: { columnDef }, getContext }) => (
                    <th
                      key={id}
                      scope="col"
                      className={columnDef.meta?.className}
                      // The name takes the room that is left.
                      style={{ width: id === 'name' ? undefined : columnDef.responsiveWidth }}
                    >
                      {flexRender(columnDef.header, getContext())}
                    </th>
                  ))}
                </tr>
              ))}
            </thead>
            {items.map(({ key, index, start, size }, i) => {
              const row = rowsById[index]
              const rowIndex = countRowsBefore(index) + 1
              return (
                <Fragment key={key}>
                  <Spacer height={start - (items[i - 1]?.end ?? 0)} span={span} />
                  {/* One element around a row and its details, so that they are measured as one. */}
                  <tbody
                    ref={virtualizer.measureElement}
                    data-index={index}
                    onFocus={() => setFocusedIndex(index)}
                  >
                    {row ? (
                      <>
                        <tr aria-rowindex={rowIndex}>
                          {row.getVisibleCells().map((cell) => (
                            <BodyCell key={cell.id} cell={cell} />
                          ))}
                        </tr>
                        <DetailsRow row={row} placeholder="None" aria-rowindex={rowIndex + 1} />
                      </>
                    ) : (
                      <tr aria-rowindex={rowIndex}>
                        <td colSpan={span} className="muted" style={{ height: size }}>
                          {error ? 'Not loaded' : 'Loading…'}
                        </td>
                      </tr>
                    )}
                  </tbody>
                </Fragment>
              )
            })}
            <Spacer height={virtualizer.getTotalSize() - (items.at(-1)?.end ?? 0)} span={span} />
          </table>
        </div>
      </div>
    </>
  )
}
