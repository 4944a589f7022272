/** After a page turn, scrolls back up to the table beside this pager. One in view stays put. */
export function showFirstRow(inPager: Element): void {
  const table = inPager.closest('nav')?.parentElement?.querySelector('table')
  if (table && table.getBoundingClientRect().top < 0) table.scrollIntoView({ block: 'start' })
}
