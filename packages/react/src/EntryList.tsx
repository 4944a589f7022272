import {
  getDetailsEntries,
  hiddenAttributes,
  listStyle,
  styleEntry,
  type DetailsListOptions,
  type HostCell,
  type HostRow,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import type { CSSProperties, HTMLAttributes, ReactElement, ReactNode, Ref } from 'react'
import { renderValue, type RenderCellProps } from './DetailsCell'
import { look } from './look'

/** What `DetailsRow` passes on to its list. */
export interface DetailsContentProps<TCell = unknown>
  extends DetailsListOptions, RenderCellProps<TCell> {
  row: ResponsiveCollapseRow<TCell>
  /** Shown in place of values that are `null`, `undefined` or `''`. */
  placeholder?: ReactNode
  /** Leaves out the default look, so that your classes decide it. */
  unstyled?: boolean
}

/** Parts those from the attributes of the element around the list. */
export function splitContentProps<TProps extends DetailsContentProps>({
  row,
  renderCell,
  placeholder,
  hideEmpty,
  showGroupLabels,
  unstyled,
  ...rest
}: TProps): [DetailsContentProps, Omit<TProps, keyof DetailsContentProps>] {
  return [{ row, renderCell, placeholder, hideEmpty, showGroupLabels, unstyled }, rest]
}

export interface DetailsListProps<TCell = unknown>
  extends
    DetailsContentProps<TCell>,
    Omit<HTMLAttributes<HTMLDListElement>, 'children' | 'placeholder'> {}

interface EntryListProps extends DetailsListProps<HostCell> {
  /** In a closed row, the list holds only the cells that stay mounted. */
  isOpen: boolean
  /** Beside the app's own children, it holds only the form fields that those omit. */
  isRest?: boolean
  listRef?: Ref<HTMLDListElement>
}

/** Open and closed rows render this same list, so that a field keeps its state when its row closes. */
export function EntryList({
  row,
  isOpen,
  isRest,
  listRef,
  renderCell = renderValue,
  placeholder,
  hideEmpty,
  showGroupLabels,
  unstyled,
  style,
  ...rest
}: EntryListProps): ReactElement {
  const entries = getDetailsEntries(row as HostRow, { hideEmpty, showGroupLabels, isOpen, isRest })
  return (
    <dl
      data-details-list=""
      data-details-rest={isRest ? '' : undefined}
      {...rest}
      ref={listRef}
      style={look(unstyled, listStyle, style)}
    >
      {entries.map((entry) => {
        const { cell, label, isEmpty, isHidden } = entry
        const { class: className, ...props } = entry.props
        const styles = styleEntry(entry, unstyled, isOpen)
        return (
          <div
            key={cell.column.id}
            data-empty={isEmpty ? '' : undefined}
            className={className as string | undefined}
            {...props}
            style={look(!styles.entry, styles.entry!, props.style as CSSProperties)}
            {...(isHidden && hiddenAttributes)}
          >
            {isOpen && <dt style={styles.label}>{label}</dt>}
            <dd data-details-cell={cell.column.id} style={styles.value}>
              {(isEmpty ? placeholder : undefined) ?? renderCell(cell)}
            </dd>
          </div>
        )
      })}
    </dl>
  )
}
