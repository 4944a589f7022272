import { getModel } from '@responsive-collapse/core/internal'
import { forwardRef, type ElementType, type HTMLAttributes, type MouseEvent } from 'react'
import { FoldedCells } from '../FoldedCells'
import { useRowValue } from '../useModelValue'
import type { MrtCell } from './types'

interface CellWithFoldedProps extends HTMLAttributes<HTMLElement> {
  folding: { cell: MrtCell; Cell: ElementType }
}

type Handler = (event: MouseEvent<HTMLElement>) => void

/** A folded value is one of the host's cells too, and has already started its own editor or menu. */
const unlessFolded =
  (handler: Handler | undefined): Handler =>
  (event) => {
    if (!(event.target as Element).closest('[data-folded-cells]')) handler?.(event)
  }

/** Takes the place of the `td` of a column that others fold into, and adds them after its value. */
export const CellWithFolded = /* @__PURE__ */ forwardRef<HTMLElement, CellWithFoldedProps>(
  function CellWithFolded({ folding: { cell, Cell }, children, style, ...rest }, ref) {
    const { row, column } = cell
    const hasFolded = useRowValue(row, () =>
      [...getModel(row).getLayout().folded.values()].includes(column.id),
    )
    return (
      <Cell
        {...rest}
        ref={ref}
        // In the host's grid layouts, a cell is a flex line.
        style={hasFolded ? { flexWrap: 'wrap', ...style } : style}
        onDoubleClick={unlessFolded(rest.onDoubleClick)}
        onContextMenu={unlessFolded(rest.onContextMenu)}
      >
        {children}
        <FoldedCells cell={cell} />
      </Cell>
    )
  },
)
