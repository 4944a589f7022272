import {
  entryStyle,
  getDetailsEntries,
  getModel,
  hiddenEntryLabelStyle,
  hiddenStyle,
  labelStyle,
  listStyle,
  valueStyle,
  wideEntryStyle,
  type DetailsListOptions,
  type HostRow,
  type ResponsiveCollapseRow,
} from '@responsive-collapse/core/internal'
import type { CSSProperties, HTMLAttributes, ReactElement, ReactNode, Ref } from 'react'
import { DetailsCell } from './DetailsCell'
import { LabelReader } from './LabelReader'
import { look } from './look'

/** What `DetailsRow` passes on to its list. */
export interface DetailsContentProps extends DetailsListOptions {
  row: ResponsiveCollapseRow<unknown>
  /** Shown in place of values that are `null`, `undefined` or `''`. */
  placeholder?: ReactNode
  /** Leaves out the default look, so that your classes decide it. */
  unstyled?: boolean
}

export interface DetailsListProps
  extends DetailsContentProps, Omit<HTMLAttributes<HTMLDListElement>, 'children' | 'placeholder'> {}

interface EntryListProps extends DetailsListProps {
  /** If not, it holds only the cells that stay mounted. */
  isOpen: boolean
  listRef?: Ref<HTMLDListElement>
}

/** One list for an open row and a closed one, so that a cell in both is not mounted anew. */
export function EntryList({
  row,
  isOpen,
  listRef,
  placeholder,
  hideEmpty,
  showGroupLabels,
  unstyled,
  style,
  ...rest
}: EntryListProps): ReactElement {
  const entries = getDetailsEntries(row as HostRow, { hideEmpty, showGroupLabels, isOpen })
  return (
    <dl data-details-list="" {...rest} ref={listRef} style={look(unstyled, listStyle, style)}>
      {entries.map(
        ({
          cell,
          label,
          isEmpty,
          isHidden,
          isLabelHidden,
          props: { class: className, ...props },
        }) => (
          <div
            key={cell.column.id}
            data-empty={isEmpty ? '' : undefined}
            className={className as string | undefined}
            {...props}
            hidden={isHidden}
            style={
              isHidden
                ? hiddenStyle
                : look(
                    unstyled,
                    isLabelHidden ? wideEntryStyle : entryStyle,
                    props.style as CSSProperties,
                  )
            }
          >
            <dt style={isLabelHidden ? hiddenEntryLabelStyle : look(unstyled, labelStyle)}>
              {label}
            </dt>
            <DetailsCell as="dd" cell={cell} style={look(unstyled, valueStyle)}>
              {isEmpty ? placeholder : undefined}
            </DetailsCell>
          </div>
        ),
      )}
      {isOpen && <LabelReader model={getModel(row)} />}
    </dl>
  )
}
