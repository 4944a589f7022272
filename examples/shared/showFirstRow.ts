/** After a page turn, scrolls back up to the table beside this pager. One in view stays put. */
export function showFirstRow(inPager: Element): void {
  const pager = inPager.closest('nav')!
  const table = pager.parentElement?.querySelector('table')
  if (!table) return
  // A pager above the table sticks to the top of the screen, and covers what is behind it.
  const covered = pager.matches('.pager-above') ? pager.getBoundingClientRect().height : 0
  const { top } = table.getBoundingClientRect()
  if (top < covered) scrollBy(0, top - covered)
}
