import type { CreatePart } from './part'

/** Opens every row on paper, and drops no column there. */
export const print: CreatePart = ({ container, signal, apply, request }) => {
  const view = container.ownerDocument.defaultView
  // Paper has a width of its own, and is laid out before any pass could take our widths off.
  view?.addEventListener(
    'beforeprint',
    () => apply({ inputs: { isPrinting: true }, resetsStyles: true }),
    { signal },
  )
  view?.addEventListener(
    'afterprint',
    () => {
      apply({ inputs: { isPrinting: false } })
      request()
    },
    { signal },
  )
  return { concerns: [] }
}
