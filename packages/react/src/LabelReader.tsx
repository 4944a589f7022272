import {
  electReader,
  followLabels,
  getColumnsToRead,
  type Model,
} from '@responsive-collapse/core/internal'
import { flexRender } from '@tanstack/react-table'
import { Component, Suspense, useState, type ReactNode } from 'react'
import { createPortal } from 'react-dom'
import { useCommitEffect } from './useCommitEffect'

/** A header may count on a context that only its own cell gives. Its column keeps the label it had. */
class Forgiving extends Component<{ children: ReactNode }> {
  override state = { hasFailed: false }
  static getDerivedStateFromError = (): object => ({ hasFailed: true })
  override render(): ReactNode {
    return !this.state.hasFailed && <Suspense>{this.props.children}</Suspense>
  }
}

function Reader({ model }: { model: Model }): ReactNode {
  const [sheet, setSheet] = useState<HTMLElement>()
  useCommitEffect(
    () => electReader(model, () => setSheet((old) => old ?? document.createElement('div'))),
    [model],
  )
  useCommitEffect(() => sheet && followLabels(model, sheet), [model, sheet])
  if (!sheet) return null
  return createPortal(
    getColumnsToRead(model).map((column) => (
      <Forgiving key={column.id}>
        <div data-column-id={column.id}>
          {flexRender(column.columnDef.header as ReactNode, model.getHeader(column).getContext())}
        </div>
      </Forgiving>
    )),
    sheet,
  )
}

/**
 * Renders the headers of collapsed columns outside the document, so that labels have their words
 * and follow a change of language.
 */
export function LabelReader({ model }: { model: Model }): ReactNode {
  return getColumnsToRead(model).length > 0 && <Reader model={model} />
}
