/** An element in an iframe or a popup has frames and observers of its own window. */
export const windowOf = (element: Element): typeof window =>
  element.ownerDocument.defaultView ?? window
