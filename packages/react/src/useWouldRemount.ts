import { isSameList, type Model } from '@responsive-collapse/core/internal'
import { useReducer, useRef } from 'react'
import { flushSync } from 'react-dom'
import { skipIdleResets } from './tanstack/useQuietResets'

const readRenderers = ({ table }: Model): Map<string, unknown[]> =>
  new Map(
    table
      .getAllLeafColumns()
      .map(({ id, columnDef }) => [id, [columnDef.cell, columnDef.detailsCell, columnDef.header]]),
  )

/**
 * Columns that are defined in the component have new renderers on every render, and React then mounts
 * their cells anew. Returns a function that tells whether that is so of any of some columns.
 */
export function useWouldRemount(model: Model): (columnIds: string[]) => boolean {
  // React calls the component to learn that this state is the same, and then renders nothing under it.
  const [, callComponent] = useReducer(() => 0, 0)
  const unstableIds = useRef<string[]>(undefined)

  function findUnstableIds(): string[] {
    const stopSkipping = skipIdleResets(model)
    // The first call takes along any update that the app has pending, which may bring other columns.
    flushSync(callComponent)
    const before = readRenderers(model)
    flushSync(callComponent)
    queueMicrotask(stopSkipping)
    return [...readRenderers(model)]
      .filter(([id, renderers]) => !isSameList(renderers, before.get(id)))
      .map(([id]) => id)
  }

  return (columnIds) =>
    columnIds.some((id) => (unstableIds.current ??= findUnstableIds()).includes(id))
}
