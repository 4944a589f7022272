import {
  closedSummaryStyle,
  describeHeaders,
  describePendingHeaders,
  getChevronStyle,
  getHeaderRowStyle,
  getLabelsKey,
  getModel,
  getToggleGlyph,
  headerButtonStyle,
  headerEntryStyle,
  headerListStyle,
  hiddenAttributes,
  hiddenStyle,
  panelStyle,
  noteHeaderRow,
  readHeaderList,
  sortGlyphStyle,
  summaryStyle,
  watchHeaderList,
  type HeaderEntry,
} from '@responsive-collapse/core/internal'
import { flexRender } from '@tanstack/react-table'
import {
  forwardRef,
  useId,
  useRef,
  useState,
  type ReactElement,
  type ReactNode,
  type Ref,
} from 'react'
import { look } from './look'
import { SpanningRow, type SpanningRowProps } from './SpanningRow'
import { useCommitEffect } from './useCommitEffect'
import { useModelValue } from './useModelValue'

export interface DetailsHeaderRowProps<THeader = unknown> extends SpanningRowProps {
  table: { getDetailsHeaders: () => THeader[] }
  /** Renders each collapsed column's header, as your header cells do. */
  children?: (header: THeader) => ReactNode
  /** Says nothing of filters and offers to clear none, for an app that shows them elsewhere. */
  hideFilters?: boolean
  /** Leaves out the default look, so that your classes decide it. */
  unstyled?: boolean
}

interface EntryProps extends Pick<DetailsHeaderRowProps, 'children' | 'unstyled'> {
  entry: HeaderEntry
}

function Entry({ entry, children, unstyled }: EntryProps): ReactElement {
  const { header, label, showsOwn, showsLabel, isEmpty, sort, clearFilter } = entry
  const buttonStyle = look(unstyled, headerButtonStyle)
  return (
    <div
      role="group"
      aria-label={label}
      data-details-header={header.column.id}
      style={isEmpty ? hiddenStyle : look(unstyled, headerEntryStyle)}
    >
      {showsLabel && <span data-details-name="">{label}</span>}
      {sort && (
        <button
          type="button"
          data-details-action="sort"
          aria-label={sort.name}
          style={buttonStyle}
          onClick={sort.onClick}
        >
          {label}
          <span style={look(unstyled, sortGlyphStyle)}>{sort.glyph}</span>
        </button>
      )}
      {showsOwn &&
        (children
          ? children(header)
          : flexRender(header.column.columnDef.header as ReactNode, header.getContext()))}
      {clearFilter && (
        <button
          type="button"
          data-details-action="clear"
          style={buttonStyle}
          onClick={clearFilter.onClick}
        >
          {clearFilter.text}
        </button>
      )}
    </div>
  )
}

/**
 * Goes last in `thead`. It says in one line how collapsed columns sort and filter the table, and
 * opens to their headers. It is absent while no column that could do either is collapsed.
 */
export const DetailsHeaderRow = /* @__PURE__ */ forwardRef<
  HTMLTableRowElement,
  DetailsHeaderRowProps
>(function DetailsHeaderRow({ table, children, hideFilters, unstyled, ...rest }, ref) {
  const model = getModel(table)
  noteHeaderRow(model)
  const hasOwnMarkup = !!children
  useModelValue(
    table,
    () =>
      model.getLayout().key +
      getLabelsKey(table) +
      describeHeaders(model, { hasOwnMarkup, hideFilters }).summary,
  )
  const [isOpen, setIsOpen] = useState(false)
  const listId = useId()
  const list = useRef<HTMLDivElement>(null)
  const [reading, setReading] = useState<string>()
  useCommitEffect(() => {
    const current = readHeaderList(list.current)
    setReading(current)
    if (list.current) return watchHeaderList(list.current, current, setReading)
  })
  const { isPrinting } = model.getLayout()
  const { summary, isActive, isEmpty, entries } = describeHeaders(model, {
    hasOwnMarkup,
    hideFilters,
    isOpen,
    reading,
  })
  const pending = describePendingHeaders(model, hideFilters)
  if (pending)
    return rest.as === 'div' ? null : (
      <tr {...pending}>
        <td />
      </tr>
    )
  if (!entries.length && !isActive) return null

  // In print, the row only says how the table is sorted and filtered.
  const isListShown = isOpen && !isPrinting
  return (
    <SpanningRow
      owner={table}
      data-details-header-row=""
      data-active={isActive ? '' : undefined}
      {...rest}
      style={look(unstyled, getHeaderRowStyle(model), rest.style)}
      {...((isEmpty || (isPrinting && !isActive)) && hiddenAttributes)}
      rowRef={ref}
    >
      <div style={{ ...panelStyle, overflowX: 'visible' }}>
        <button
          type="button"
          data-details-summary=""
          aria-expanded={isOpen}
          aria-controls={listId}
          style={look(unstyled, summaryStyle)}
          onClick={() => setIsOpen(!isOpen)}
        >
          <span
            aria-hidden
            style={isPrinting ? hiddenStyle : look(unstyled, getChevronStyle(isOpen))}
          >
            {unstyled && getToggleGlyph(isOpen)}
          </span>
          <span
            aria-live="polite"
            style={look(unstyled || isOpen || isPrinting, closedSummaryStyle)}
          >
            {summary}
          </span>
        </button>
        {/* Mounted while closed too, so that its fields keep their text and stay in a form. */}
        <div
          ref={list}
          id={listId}
          hidden={!isListShown}
          style={isListShown ? look(unstyled, headerListStyle) : hiddenStyle}
        >
          {entries.map((entry) => (
            <Entry key={entry.header.id} entry={entry} unstyled={unstyled}>
              {children}
            </Entry>
          ))}
        </div>
      </div>
    </SpanningRow>
  )
}) as <THeader>(
  props: DetailsHeaderRowProps<THeader> & { ref?: Ref<HTMLTableRowElement> },
) => ReactElement | null
