import type { PrintInputs } from '../../model/types/inputs'
import { windowOf } from '../grid/windowOf'
import type { CreatePart } from './part'

/** Opens every row on paper, and drops no column there. */
export const print: CreatePart<PrintInputs> = ({ container, signal, apply, request }) => {
  // Paper has a width of its own, and is laid out before any pass could take our widths off.
  function onPrint({ type }: Event): void {
    const isPrinting = type === 'beforeprint'
    apply({ inputs: { isPrinting }, resetsStyles: isPrinting })
    if (!isPrinting) request()
  }
  for (const type of ['beforeprint', 'afterprint'])
    windowOf(container).addEventListener(type, onPrint, { signal })
  return {}
}
