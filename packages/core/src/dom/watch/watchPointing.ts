import { ancestors, ROW } from '../grid/markers'

/** Where in a table the user is. */
export interface Pointing {
  /** The cell that was last pressed or focused, until something outside the table is. */
  touched?: Element
  hovered?: Element
}

/** Follows the user's pointer and focus, and keeps the object that it returns current. */
export function watchPointing(container: HTMLElement, signal: AbortSignal): Pointing {
  const pointing: Pointing = {}
  const options = { capture: true, passive: true, signal }

  // The cell outlives what was pressed in it, which an editor may replace.
  function findCell({ target }: Event): Element | undefined {
    const path = [target as HTMLElement, ...ancestors(target as Element, container)].reverse()
    return path.find((box) => box.parentElement?.matches(ROW))
  }

  for (const type of ['mousedown', 'touchstart', 'click', 'focusin']) {
    container.ownerDocument.addEventListener(type, () => (pointing.touched = undefined), options)
    container.addEventListener(type, (event) => (pointing.touched = findCell(event)), options)
  }
  container.addEventListener(
    'pointerover',
    (event) => (pointing.hovered = findCell(event)),
    options,
  )
  container.addEventListener('pointerleave', () => (pointing.hovered = undefined), { signal })
  return pointing
}
