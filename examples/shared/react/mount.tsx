import { StrictMode, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'

/** Renders a page into its `<div id="app">`. */
export function mount(page: ReactNode): void {
  const root = createRoot(document.getElementById('app')!)
  // At once, since the browser looks for a link's `#place` only until the page has loaded.
  flushSync(() => root.render(<StrictMode>{page}</StrictMode>))
}
