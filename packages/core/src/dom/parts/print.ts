/** Reports when a page starts to print, and when it has done. */
export function watchPrint(
  container: HTMLElement,
  signal: AbortSignal,
  onChange: (isPrinting: boolean) => void,
): void {
  const view = container.ownerDocument.defaultView
  view?.addEventListener('beforeprint', () => onChange(true), { signal })
  view?.addEventListener('afterprint', () => onChange(false), { signal })
}
