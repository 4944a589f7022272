import { ancestors } from '../../grid/markers'
import { createMutationObserver } from '../../watch/listen'

/**
 * Returns a function that is given the cells whose styles were copied. `onChange` is called when
 * these may look different: a cell or an ancestor gets another class, or is still in a transition,
 * as for 150 ms after a page turns dark.
 */
export function watchLook(
  container: HTMLElement,
  signal: AbortSignal,
  onChange: () => void,
): (cells: HTMLElement[]) => void {
  const isNew = ({ target, attributeName, oldValue }: MutationRecord): boolean =>
    attributeName !== 'style' && (target as Element).getAttribute(attributeName!) !== oldValue
  const observer = createMutationObserver(
    container,
    signal,
    (records) => records.some(isNew) && onChange(),
  )

  return (cells) => {
    // A table may unmount in the middle of a pass.
    if (signal.aborted) return
    const boxes = cells.flatMap((cell) => [cell, ...ancestors(cell)])
    observer.disconnect()
    for (const box of boxes) observer.observe(box, { attributeOldValue: true })
    const isFading = (animation: Partial<CSSTransition>): boolean =>
      !!animation.transitionProperty?.endsWith('color')
    if (boxes.some((box) => box.getAnimations?.().some(isFading))) requestAnimationFrame(onChange)
  }
}
