/**
 * Keeps a click on a toggle from what is around it: a row's handler, a header that sorts, or a link.
 * A router's link would never hear of the click, and so the browser would load its page.
 */
export function keepClick(event: Partial<Event> | undefined): void {
  event?.stopPropagation?.()
  if ((event?.target as Partial<Element> | undefined)?.closest?.('a')) event!.preventDefault?.()
}
