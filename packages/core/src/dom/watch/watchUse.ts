import { ancestors, ROW } from '../grid/markers'

/** Where in a table the user is. */
export interface Use {
  /** The cell that was last pressed or focused, until something outside the table is. */
  touched?: Element
  /** The same, whatever the user has done since. A menu that is open may belong to it. */
  lastTouched?: Element
  hovered?: Element
}

/** Follows the user's pointer and focus, and keeps the object that it returns current. */
export function watchUse(container: HTMLElement, signal: AbortSignal): Use {
  const use: Use = {}
  const options = { capture: true, passive: true, signal }

  // The cell outlives what was pressed in it, which an editor may replace.
  function findCell({ target }: Event): Element | undefined {
    const path = [target as HTMLElement, ...ancestors(target as Element, container)].reverse()
    return path.find((box) => box.parentElement?.matches(ROW))
  }

  for (const type of ['mousedown', 'touchstart', 'click', 'focusin']) {
    container.ownerDocument.addEventListener(type, () => (use.touched = undefined), options)
    container.addEventListener(
      type,
      (event) => (use.touched = use.lastTouched = findCell(event)),
      options,
    )
  }
  container.addEventListener('pointerover', (event) => (use.hovered = findCell(event)), options)
  container.addEventListener('pointerleave', () => (use.hovered = undefined), { signal })
  return use
}
