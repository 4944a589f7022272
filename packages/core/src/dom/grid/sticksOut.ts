import { findAll } from './markers'

/**
 * Whether the table itself reaches past its container. `scrollWidth` alone would also count what is
 * positioned, such as a hidden tooltip. In markup that is not known as a table, anything may be one.
 */
export function sticksOut(container: HTMLElement): boolean {
  const { left, right } = container.getBoundingClientRect()
  // A table of `div`s keeps its width, and its cells overflow it.
  const boxes = findAll(container, 'table,[role=row]>*').map((it) => it.getBoundingClientRect())
  return (
    !boxes.length ||
    boxes.some((box) => box.width && (box.left < left - 1 || box.right > right + 1))
  )
}
